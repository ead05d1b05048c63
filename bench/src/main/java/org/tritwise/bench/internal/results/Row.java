package org.tritwise.bench.internal.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The record of one run.
 *
 * @param answers one for each check that was answered, late or not
 * @param expected the {@code :status} of each check of the script
 * @param work null if the solver does not report it
 */
public record Row(
    RunId id,
    List<String> answers,
    List<String> expected,
    Outcome outcome,
    long micros,
    String engine,
    @Nullable Work work,
    String detail,
    Settings settings) {
  public static final String SAT = "sat";
  public static final String UNSAT = "unsat";
  public static final String UNKNOWN = "unknown";
  public static final List<String> ANSWERS = List.of(SAT, UNSAT, UNKNOWN);

  /** The {@code :status} of a check, counted from 0. */
  public String expected(int check) {
    return check < expected.size() ? expected.get(check) : UNKNOWN;
  }

  /** The first check whose answer contradicts its {@code :status}, or -1. */
  public int firstWrongCheck() {
    for (int check = 0; check < answers.size(); check++) {
      String answer = answers.get(check);
      String status = expected(check);
      if (!answer.equals(UNKNOWN) && !status.equals(UNKNOWN) && !answer.equals(status)) {
        return check;
      }
    }
    return -1;
  }

  /** Whether all answers came in time and none is known to be wrong. */
  public boolean solved() {
    return outcome == Outcome.SOLVED && firstWrongCheck() < 0;
  }

  /** The answer to the last check that has one. */
  public String lastAnswer() {
    return answers.isEmpty() ? UNKNOWN : answers.get(answers.size() - 1);
  }

  public long timeoutMicros() {
    return settings.limits().timeoutMicros();
  }

  /** This row under another contestant's name. */
  public Row renamed(String solver) {
    RunId renamed = new RunId(id.file(), solver, id.seed());
    return new Row(renamed, answers, expected, outcome, micros, engine, work, detail, settings);
  }
}
