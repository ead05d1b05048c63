package org.tritwise.portfolio.internal.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.tritwise.core.Budget;
import org.tritwise.portfolio.SolverOptions;
import org.tritwise.portfolio.internal.fallback.Fallback;

/** Runs scripts in front of a fallback. */
final class Relayed {
  static final Duration PATIENCE = Duration.ofSeconds(60);

  private Relayed() {}

  static void assumeInstalled(String program) {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> new File(folder, program).canExecute()),
        program + " is not installed");
  }

  static Fallback shell(String code, Duration patience) {
    assumeInstalled("sh");
    return new Fallback(List.of("sh", "-c", code), patience, true);
  }

  static Fallback z3() {
    assumeInstalled("z3");
    return new Fallback(List.of("z3", "-in"), PATIENCE, true);
  }

  static List<String> run(String script, Fallback fallback) {
    return run(script, fallback, Budget::unlimited);
  }

  /** The replies, each on one line; the fallback may be null. */
  static List<String> run(String script, Fallback fallback, Supplier<Budget> checkBudget) {
    List<String> replies = new ArrayList<>();
    try (fallback) {
      Interpreter.run(
          new ByteArrayInputStream(script.getBytes(UTF_8)),
          "s",
          new Setup(SolverOptions.builder().build(), Budget.unlimited(), checkBudget, fallback),
          new ScriptListener() {
            @Override
            public void reply(String text) {
              replies.add(text.replaceAll("\\s+", " "));
            }
          });
    }
    return replies;
  }
}
