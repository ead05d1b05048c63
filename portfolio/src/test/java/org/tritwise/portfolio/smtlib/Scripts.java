package org.tritwise.portfolio.smtlib;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.StringJoiner;
import org.tritwise.core.Budget;
import org.tritwise.portfolio.SolverOptions;

/** Runs scripts with the default options and gives their replies, one a line. */
final class Scripts {
  private Scripts() {}

  static InputStream stream(String script) {
    return new ByteArrayInputStream(script.getBytes(UTF_8));
  }

  static String run(String script) {
    return run(stream(script), Budget.unlimited());
  }

  static String run(InputStream script, Budget budget) {
    StringJoiner replies = new StringJoiner("\n");
    SmtLib.run(script, SolverOptions.builder().build(), budget, replies::add);
    return replies.toString();
  }
}
