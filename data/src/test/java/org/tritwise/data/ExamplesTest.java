package org.tritwise.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tritwise.core.Budget;
import org.tritwise.portfolio.SolverOptions;
import org.tritwise.portfolio.smtlib.SmtLib;

class ExamplesTest {
  private static final Pattern STATUS = Pattern.compile("\\(set-info :status (\\w+)\\)");

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(""))) {
      return files.filter(file -> file.toString().endsWith(".smt2")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void answersAsItsStatusSays(Path example) throws IOException {
    List<String> expected =
        STATUS.matcher(Files.readString(example)).results().map(match -> match.group(1)).toList();
    assertFalse(expected.isEmpty(), "the example states no answer");

    List<String> replies = new ArrayList<>();
    try (InputStream script = Files.newInputStream(example)) {
      Budget budget = Budget.builder().maxConflicts(2_000_000).build();
      SmtLib.run(script, SolverOptions.builder().build(), budget, replies::add);
    }
    replies.removeIf(reply -> reply.startsWith("(") && !reply.startsWith("(error"));
    assertEquals(expected, replies);
  }
}
