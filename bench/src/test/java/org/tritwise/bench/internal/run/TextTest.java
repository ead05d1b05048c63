package org.tritwise.bench.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tritwise.bench.internal.results.Outcome;
import org.tritwise.bench.internal.results.Row;
import org.tritwise.bench.internal.results.Rows;
import org.tritwise.bench.internal.results.RunId;
import org.tritwise.bench.internal.results.Work;
import org.tritwise.portfolio.internal.script.CommandWords;

/** What the runner reads and writes: scripts, solvers' output, command lines and progress. */
class TextTest {
  @Test
  void findsTheStatusOfEachCheck(@TempDir Path directory) throws IOException {
    String script =
        """
        (set-info :source |(check-sat) ; "|) ; (check-sat)
        (set-info :status sat)(echo "(check-sat) "" |")(check-sat)
        ( check-sat-assuming (a (not b)))
        (set-info
          :status unsat) (check-sat) (exit) (check-sat)
        """;
    assertEquals(
        List.of("sat", "unknown", "unsat"),
        StatusScanner.scan(Files.writeString(directory.resolve("a.smt2"), script)));
  }

  @Test
  void solvedNeedsEveryAnswerAndNoErrorBeforeIt() {
    assertEquals(
        Outcome.SOLVED, heard("success", "sat", "unsat\r", "(error \"no model\")").outcome());
    assertEquals(Outcome.UNKNOWN, heard("unknown", "unsat").outcome());
    Row interrupted = heard("sat", "(error \"bad assertion\")", "sat");
    assertEquals(Outcome.ERROR, interrupted.outcome());
    assertEquals(List.of("sat"), interrupted.answers());
  }

  @Test
  void sumsCountersOfWorkersAndTakesBitwuzlasTotals() {
    assertEquals(new Work(11, 22, 33, 44), heard("@work 1 2 3 4", "@work 10 20 30 40").work());
    String progress =
        "[bzla] 2/7 roots satisfied (28.6%%), moves: %d, propagation steps: %d, updates: %d";
    assertEquals(
        new Work(134, 1122, 13_505, 1000),
        heard(
                "[bzla] logic QF_BV",
                progress.formatted(0, 0, 0),
                progress.formatted(134, 1122, 13_505))
            .work());
  }

  @Test
  void joinedWordsSplitAgain() {
    List<String> words = List.of("z3", "", "a b", "it's", "\"$x\"", "\\");
    assertEquals(words, CommandWords.split(CommandWords.join(words)));
  }

  @Test
  void arrayIndicesBecomeRanges() {
    assertEquals("1-3,7", SlurmArray.ranges(BitSet.valueOf(new long[] {0b1000_1110})));
  }

  @Test
  void progressEstimatesTheTimeLeft() {
    StringWriter terminal = new StringWriter();
    AtomicLong nanos = new AtomicLong();
    Progress progress = new Progress(new PrintWriter(terminal), nanos::get);
    progress.start(10);
    nanos.set(500_000_000_000L);
    progress.advance();
    assertTrue(terminal.toString().contains("1/10 runs, about 1:15:00 left"), terminal.toString());
  }

  /** The row of a script with two checks, whose lines come a millisecond apart. */
  private static Row heard(String... lines) {
    Transcript transcript = new Transcript(List.of("unknown", "unknown"));
    for (int i = 0; i < lines.length; i++) {
      transcript.accept(new Child.Line(lines[i], i * 1_000_000L, false));
    }
    return transcript.toRow(new RunId("a.smt2", "z3", 1), 1000, Rows.SETTINGS);
  }
}
