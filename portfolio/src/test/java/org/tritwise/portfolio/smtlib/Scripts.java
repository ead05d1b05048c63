package org.tritwise.portfolio.smtlib;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.StringJoiner;
import java.util.zip.GZIPOutputStream;
import org.tritwise.core.Budget;
import org.tritwise.portfolio.SolverOptions;

/** Runs scripts with the default options and gives their replies, one a line. */
final class Scripts {
  private Scripts() {}

  static InputStream stream(String script) {
    return new ByteArrayInputStream(script.getBytes(UTF_8));
  }

  static byte[] gzip(String script) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
      stream(script).transferTo(gzip);
    }
    return packed.toByteArray();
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
