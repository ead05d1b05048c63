package org.tritwise.portfolio.smtlib;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.regex.Pattern;
import org.tritwise.core.Budget;
import org.tritwise.portfolio.SolverOptions;

/** Jazzer's target: any bytes get replies in time, and never an exception. */
public final class ScriptFuzzer {
  private static final Pattern ERROR =
      Pattern.compile("\\(error \"<script>:[1-9]\\d*:[1-9]\\d*: [^\\r\\n]+\"\\)");

  private ScriptFuzzer() {}

  public static void fuzzerTestOneInput(byte[] script) {
    Budget budget = Budget.builder().timeout(Duration.ofSeconds(1)).maxConflicts(100).build();
    SmtLib.run(
        new ByteArrayInputStream(script),
        SolverOptions.builder().build(),
        budget,
        reply -> {
          if (reply.startsWith("(error \"") && !ERROR.matcher(reply).matches()) {
            throw new AssertionError("an error without a position or a cause: " + reply);
          }
        });
  }
}
