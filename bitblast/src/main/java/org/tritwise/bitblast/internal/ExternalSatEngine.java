package org.tritwise.bitblast.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.StringTokenizer;
import org.tritwise.core.Counter;
import org.tritwise.core.Stage;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Procedure;
import org.tritwise.core.internal.engine.ProgramRun;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Formula;

/**
 * Bit-blasts a formula for another program. That gets a DIMACS file as its last argument, and
 * answers with the {@code s} and {@code v} lines of the SAT competition. No shell is involved.
 */
public final class ExternalSatEngine implements Procedure {
  private final List<String> command;

  /** Takes the program and its first arguments. */
  public ExternalSatEngine(List<String> command) {
    if (command.isEmpty()) {
      throw new IllegalArgumentException("the SAT command is empty");
    }
    this.command = List.copyOf(command);
  }

  /** Throws {@link UncheckedIOException} if the program fails, or gives a wrong model. */
  @Override
  public Verdict solve(Formula formula, Meter meter) {
    DimacsCnf cnf = new DimacsCnf(formula, meter);
    meter.add(Counter.SAT_VARIABLES, cnf.variables);
    meter.add(Counter.SAT_CLAUSES, cnf.clauses);
    try (ProgramRun run = new ProgramRun(".cnf")) {
      try (Writer out = Files.newBufferedWriter(run.input())) {
        cnf.write(out);
      }
      int status =
          run.execute(command, /* keepsErrors= */ false, Long.MAX_VALUE, meter).orElseThrow();
      return readAnswer(run.output(), status, cnf);
    } catch (IOException e) {
      throw new UncheckedIOException("SAT command " + command.get(0) + ": " + e.getMessage(), e);
    }
  }

  private static Verdict readAnswer(Path output, int status, DimacsCnf cnf) throws IOException {
    String answer = "";
    BitSet model = new BitSet();
    try (BufferedReader in = Files.newBufferedReader(output, ISO_8859_1)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (line.startsWith("s ")) {
          answer = line.substring(2).trim();
        } else if (line.startsWith("v ")) {
          readValues(line.substring(2), cnf.variables, model);
        }
      }
    }
    return switch (answer) {
      case "SATISFIABLE" -> {
        Assignment assignment = cnf.decode(model);
        if (!cnf.isSatisfiedBy(assignment)) {
          throw new IOException("its v lines are missing or do not satisfy the formula");
        }
        yield new Verdict.Satisfied(assignment, Stage.BIT_BLASTING);
      }
      case "UNSATISFIABLE" -> new Verdict.Refuted(Stage.BIT_BLASTING);
      case "UNKNOWN" -> new Verdict.Undecided(UnknownReason.INCOMPLETE);
      default ->
          throw new IOException("it ended with status " + status + " and no s line with an answer");
    };
  }

  private static void readValues(String line, int variables, BitSet model) throws IOException {
    for (StringTokenizer words = new StringTokenizer(line); words.hasMoreTokens(); ) {
      String word = words.nextToken();
      try {
        int number = Integer.parseInt(word);
        if (number > 0 && number <= variables) {
          model.set(number - 1);
        }
      } catch (NumberFormatException e) {
        throw new IOException("a v line has '" + word + "' in place of a literal", e);
      }
    }
  }
}
