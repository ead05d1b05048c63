package org.tritwise.portfolio.internal.script;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tritwise.ls.SearchConfig;
import org.tritwise.ls.SearchOptions;
import org.tritwise.portfolio.ConstantBitSource;
import org.tritwise.portfolio.Engine;
import org.tritwise.portfolio.Schedule;
import org.tritwise.portfolio.SolverOptions;
import org.tritwise.quantifiers.Instantiation;

/**
 * The command-line flags that configure a solver. They are parsed by hand because a library would
 * cost more than the rest of start-up. A new flag is a case in {@link #accept} and a line of help.
 */
public final class SolverFlags {
  /** The flags, as lines for a help text. */
  public static final String HELP =
      """
        --engine=NAME       portfolio (default), ls or bitblast
        --seed=N            seed of all random choices
        --timeout=SECONDS   limit for the whole script, reading included
        --ls-config=NAME    tuned (default), base, prop-c, prop-c+ or prop-cb+
        --const-bits=NAME   source of constant bits: word (default) or aig
        --threads=N         threads to solve with (default 1)
        --schedule=NAME     turns of the portfolio: alternating (default) or paper
        --instantiation=NAME
                            of quantifiers: auto (default), model, keep, slack or boundary
        --sat-command=CMD   use this DIMACS solver in place of the built-in one
        --dump-cnf=FILE     also write the simplified formula there as DIMACS
      """;

  private static final double MAX_SECONDS = 1e9;

  private final SolverOptions.Builder solver = SolverOptions.builder();
  private final SearchOptions.Builder search = SearchOptions.builder();
  private @Nullable Duration timeout;

  /** The defaults. */
  public SolverFlags() {}

  /** Parses solver flags; throws {@link IllegalArgumentException} for anything else. */
  public static SolverFlags parse(List<String> arguments) {
    SolverFlags flags = new SolverFlags();
    for (String argument : arguments) {
      if (!flags.accept(argument)) {
        throw new IllegalArgumentException("unknown option " + argument);
      }
    }
    return flags;
  }

  /**
   * Takes an argument of the form {@code --flag=value}, and tells whether it is a solver flag.
   *
   * @throws IllegalArgumentException with a message for users if the value is bad
   */
  public boolean accept(String argument) {
    int equals = argument.indexOf('=');
    String flag = equals < 0 ? argument : argument.substring(0, equals);
    String value = equals < 0 ? "" : argument.substring(equals + 1);
    switch (flag) {
      case "--engine" -> solver.engine(choice(flag, value, Engine.values()));
      case "--const-bits" -> solver.constantBits(choice(flag, value, ConstantBitSource.values()));
      case "--ls-config" -> search.config(choice(flag, value, SearchConfig.values()));
      case "--seed" -> search.seed(integer(flag, value, Long.MIN_VALUE, Long.MAX_VALUE));
      case "--threads" -> search.threads((int) integer(flag, value, 1, SearchOptions.MAX_THREADS));
      case "--schedule" -> solver.schedule(choice(flag, value, Schedule.values()));
      case "--sat-command" ->
          solver.satCommand(CommandWords.split(given(flag, value, "a command")));
      case "--dump-cnf" -> solver.cnfFile(Path.of(given(flag, value, "a file name")));
      case "--instantiation" -> solver.instantiation(choice(flag, value, Instantiation.values()));
      case "--timeout" -> timeout = seconds(flag, value);
      default -> {
        return false;
      }
    }
    return true;
  }

  public SolverOptions options() {
    return solver.search(search.build()).build();
  }

  public Optional<Duration> timeout() {
    return Optional.ofNullable(timeout);
  }

  private static <T> T choice(String flag, String value, T[] choices) {
    for (T choice : choices) {
      if (choice.toString().equals(value)) {
        return choice;
      }
    }
    throw bad(flag, value, "one of " + Arrays.toString(choices));
  }

  private static String given(String flag, String value, String wanted) {
    if (value.isBlank()) {
      throw bad(flag, value, wanted);
    }
    return value;
  }

  private static long integer(String flag, String value, long least, long greatest) {
    long number;
    try {
      number = Long.parseLong(value);
    } catch (NumberFormatException e) {
      throw bad(flag, value, "a whole number");
    }
    if (number < least || number > greatest) {
      throw bad(flag, value, "a number from " + least + " to " + greatest);
    }
    return number;
  }

  private static Duration seconds(String flag, String value) {
    BigDecimal seconds;
    try {
      seconds = new BigDecimal(value);
    } catch (NumberFormatException e) {
      throw bad(flag, value, "a number of seconds, such as 10 or 0.5");
    }
    if (seconds.signum() <= 0) {
      throw bad(flag, value, "a positive number of seconds");
    }
    return Duration.ofNanos(Math.round(Math.min(seconds.doubleValue(), MAX_SECONDS) * 1e9));
  }

  private static IllegalArgumentException bad(String flag, String value, String wanted) {
    String found = value.isEmpty() ? " after '='" : ", not '" + value + "'";
    return new IllegalArgumentException(flag + " takes " + wanted + found);
  }
}
