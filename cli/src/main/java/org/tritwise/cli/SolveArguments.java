package org.tritwise.cli;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tritwise.portfolio.internal.script.CommandWords;
import org.tritwise.portfolio.internal.script.SolverFlags;

/** The command line of a plain run, with the flags that clients of other solvers pass. */
final class SolveArguments {
  static final String STANDARD_INPUT = "-";

  /** Some clients choose their flags by whether the help mentions {@code --lang}. */
  static final String CLIENT_HELP =
      """
        -t MS               limit for each check, in milliseconds; 0 for none
        --time-limit MS     limit for all checks together; 0 for none
        --lang smt2, --smt2, -i, -m
                            no effect: runs are always incremental, and keep models
      """;

  private static final long MAX_MILLISECONDS = 1_000_000_000_000L;

  final SolverFlags solver = new SolverFlags();
  String file = STANDARD_INPUT;
  List<String> fallback = List.of();
  boolean printsStatistics;
  @Nullable Duration checkLimit;
  @Nullable Duration clientLimit;

  /** Throws {@link IllegalArgumentException} with a message for users if an argument is bad. */
  SolveArguments(List<String> arguments) {
    boolean hasFile = false;
    boolean optionsEnded = false;
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String argument = rest.next();
      if (optionsEnded || !argument.startsWith("-") || argument.equals(STANDARD_INPUT)) {
        if (hasFile) {
          throw new IllegalArgumentException("give one file, not " + file + " and " + argument);
        }
        hasFile = true;
        file = argument;
      } else if (argument.equals("--")) {
        optionsEnded = true;
      } else if (!solver.accept(argument)) {
        accept(argument, rest);
      }
    }
  }

  private void accept(String argument, Iterator<String> rest) {
    switch (argument) {
      case "--stats" -> printsStatistics = true;
      case "--smt2", "-i", "-m" -> {}
      default -> acceptWithValue(argument, rest);
    }
  }

  private void acceptWithValue(String argument, Iterator<String> rest) {
    int equals = argument.indexOf('=');
    String flag = equals < 0 ? argument : argument.substring(0, equals);
    String value = equals >= 0 ? argument.substring(equals + 1) : rest.hasNext() ? rest.next() : "";
    switch (flag) {
      case "-t" -> checkLimit = milliseconds(flag, value);
      case "--time-limit" -> clientLimit = milliseconds(flag, value);
      case "--lang" -> {
        if (!value.equals("smt2")) {
          throw new IllegalArgumentException("--lang takes only smt2, not '" + value + "'");
        }
      }
      case "--fallback" -> {
        fallback = CommandWords.split(value);
        if (fallback.isEmpty()) {
          throw new IllegalArgumentException("--fallback takes a command, such as 'z3 -in'");
        }
      }
      default -> throw new IllegalArgumentException("unknown option " + argument);
    }
  }

  private static @Nullable Duration milliseconds(String flag, String value) {
    if (!value.matches("[0-9]{1,18}")) {
      throw new IllegalArgumentException(flag + " takes whole milliseconds, not '" + value + "'");
    }
    long count = Math.min(Long.parseLong(value), MAX_MILLISECONDS);
    return count == 0 ? null : Duration.ofMillis(count);
  }
}
