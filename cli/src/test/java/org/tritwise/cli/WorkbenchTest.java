package org.tritwise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbenchTest {
  private static final String X = "(declare-const x (_ BitVec 8))";
  private static final String TRUE_FROM_TWO_BITS = X + "(assert (= (bvadd x #x02) x))";

  /** The square of a number is 0 or 1 modulo 4, which no lemma says. */
  private static final String OPEN = X + "(assert (distinct (bvand (bvmul x x) #x02) #x00))";

  @TempDir Path folder;

  private record Run(int status, String out, String err) {}

  private static Run run(String input, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            List.of(arguments),
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  @Test
  void provesAndRefutes() {
    assertTrue(
        run(TRUE_FROM_TWO_BITS, "prove", "-")
            .out
            .startsWith("refuted at width 1\n(define-fun x () (_ BitVec 1) #b"));
    assertEquals(
        new Run(
            0,
            "proved for every width from 2 on, by an automaton\nconstants:\n  (_ bv2 8) is 2 modulo 2^k\n",
            ""),
        run(TRUE_FROM_TWO_BITS, "prove", "--min-width=2", "-"));
  }

  @Test
  void emitsTheTranslation() {
    String script = run(TRUE_FROM_TWO_BITS, "prove", "--emit", "--mode=qf", "-").out;
    assertTrue(script.startsWith("(set-logic UFNIA)") && !script.contains("forall"), script);
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @CsvSource({
    "echo unsat, 0, proved",
    "echo sat, 0, unknown",
    "echo unsatisfied, 0, unknown",
    "exit 3, 1, ''",
    "echo \\(error; echo unsat, 1, ''"
  })
  void trustsOnlyAPlainUnsatFromOutside(String answer, int status, String word) {
    Run run = run(OPEN, "prove", "--with=sh -c '" + answer + "'", "-");
    assertEquals(status, run.status, run.err);
    assertEquals(word, run.out.split(" ", -1)[0]);
  }

  @Test
  void namesTheFaultInAScript() {
    Run run = run(X + "\n(assert (= x y))", "prove", "-");
    assertEquals(Main.BAD_INPUT, run.status);
    assertTrue(run.err.startsWith("tritwise: stdin:2:14: "), run.err);
  }

  @Test
  void placesTheEndOfALiteralThatIsCutOff() {
    String message = run("", "synth", "(= x s").err;
    assertTrue(message.startsWith("tritwise: literal:1:7: "), message);
  }

  @Test
  void studiesADirectory() throws IOException {
    Files.writeString(folder.resolve("a.smt2"), TRUE_FROM_TWO_BITS);
    Files.writeString(folder.resolve("b.smt2"), X + "(assert (distinct x x))");
    Files.writeString(folder.resolve("c.smt2"), "(assert");
    String out =
        run("", "prove", "--study=peepholes", "--jobs=2", "--timeout=600", folder.toString()).out;
    assertTrue(out.endsWith("error: 1 of 3\nproved: 1 of 3\nrefuted: 1 of 3\n"), out);
  }

  @Test
  void synthesisesAndPlots() throws IOException {
    Path file = folder.resolve("plot.png");
    Run run = run("", "synth", "--plot=" + file, "--width=4", "(bvugt (bvand x s) t)");
    assertTrue(run.out.startsWith("(bvult t s)\nproved for every width\n"), run.out);
    BufferedImage image = ImageIO.read(file.toFile());
    for (int pair = 0; pair < 256; pair++) {
      int s = pair / 16;
      int t = pair % 16;
      assertEquals(t < s ? 255 : 0, image.getRaster().getSample(32 * t + 5, 32 * s + 5, 0));
    }
  }

  @Test
  void writesQueriesBesideEarlierOnes() throws IOException {
    Path first = Files.writeString(folder.resolve("query-001.smt2"), "kept");
    assertEquals(Main.OK, run("", "synth", "--queries=" + folder, "--size=3").status);
    assertEquals("kept", Files.readString(first));
    assertEquals("sat\n", run("", folder.resolve("query-002.smt2").toString()).out);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "prove",
        "prove --min-width=0 -",
        "prove --timeout=0 -",
        "prove --mode=qf -",
        "prove --study=rules file",
        "prove --emit --with=z3 -",
        "prove --jobs=2 -",
        "synth",
        "synth --rules --study",
        "synth --rules --find=inverse",
        "synth --study --size=3",
        "synth --rules --width=9",
        "synth --rules --grammar=plus",
        "synth --study --jobs=0",
        "synth --plot=a.gif true"
      })
  void rejectsBadCommandLines(String line) {
    assertEquals(Main.BAD_USAGE, run(OPEN, line.split(" ", -1)).status);
  }
}
