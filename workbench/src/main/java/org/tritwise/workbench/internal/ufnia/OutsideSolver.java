package org.tritwise.workbench.internal.ufnia;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.ProgramRun;

/**
 * A program that takes the file of a UFNIA script as its last argument. Only its {@code unsat}
 * counts: a model may give the uninterpreted functions the wrong meaning.
 */
public record OutsideSolver(List<String> command, List<AxiomSet> modes) {
  private static final long FIRST_TURN_MILLIS = 500;

  private static final int STATUS_OF_SIGNALS = 128;

  /**
   * The method of proof, or null. The modes take turns that double, until each has had an answer.
   *
   * @throws UncheckedIOException if the program cannot be run or rejects the script
   */
  public @Nullable String prove(Translation translation, Meter meter) {
    ArrayDeque<AxiomSet> open = new ArrayDeque<>(modes);
    for (int turn = 0; !open.isEmpty(); turn++) {
      AxiomSet mode = open.pop();
      long millis = open.isEmpty() ? Long.MAX_VALUE : FIRST_TURN_MILLIS << (turn / modes.size());
      try {
        String answer = run(translation.script(mode), millis, meter);
        if (answer == null) {
          open.add(mode);
        } else if (answer.equals("unsat")) {
          return command.get(0) + " in the mode " + mode.name();
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
    }
    return null;
  }

  private @Nullable String run(String script, long millis, Meter meter) throws IOException {
    try (ProgramRun run = new ProgramRun(".smt2")) {
      Files.writeString(run.input(), script);
      OptionalInt status = run.execute(command, /* keepsErrors= */ true, millis, meter);
      return status.isEmpty()
          ? null
          : answer(Files.readAllLines(run.output(), ISO_8859_1), status.getAsInt());
    }
  }

  /** A solver that is killed or gives up has not answered; one that complains is misused. */
  private String answer(List<String> lines, int status) throws IOException {
    List<String> answers =
        lines.stream().map(String::strip).filter(line -> line.matches("(un)?sat|unknown")).toList();
    if (status > STATUS_OF_SIGNALS
        || lines.stream().anyMatch(line -> line.contains("out of memory"))) {
      return "unknown";
    }
    Optional<String> complaint =
        lines.stream().filter(line -> line.startsWith("(error")).findFirst();
    if (complaint.isPresent() || (status != 0 && answers.isEmpty())) {
      throw new IOException(
          command.get(0)
              + " failed: "
              + complaint.or(() -> lines.stream().findFirst()).orElse("exit status " + status));
    }
    return answers.size() == 1 ? answers.get(0) : "unknown";
  }
}
