package org.tritwise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  private static final String SCRIPT =
      "(declare-const |é| (_ BitVec 8))(assert (= (bvmul |é| #x03) #x15))(check-sat)(get-value (|é|))";
  private static final Run SOLVED = new Run(0, "sat\n((|é| #x07))\n", "");

  /** Far too hard for a test to wait for. */
  private static final String FACTORING =
      """
      (declare-const p (_ BitVec 64))(declare-const q (_ BitVec 64))
      (assert (= (bvmul ((_ zero_extend 64) p) ((_ zero_extend 64) q)) (_ bv121932631137021795208931565519644871229 128)))
      """;

  @TempDir Path folder;

  private record Run(int status, String out, String err) {}

  private static Run run(String input, String... arguments) {
    return run(new ByteArrayInputStream(input.getBytes(UTF_8)), arguments);
  }

  private static Run run(InputStream input, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            List.of(arguments),
            input,
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-",
        "--engine=ls",
        "--engine=bitblast",
        "--engine=portfolio",
        "--seed=-3",
        "--threads=2",
        "--timeout=600.5",
        "--ls-config=prop-cb+",
        "--instantiation=slack",
        "--const-bits=aig",
        "--const-bits=word"
      })
  void solvesStandardInput(String argument) {
    assertEquals(SOLVED, run(SCRIPT, argument));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--smt2 -i",
        "--lang smt2 --time-limit 600000",
        "--lang=smt2 --time-limit=0",
        "--lang smt2 -t 600000",
        "-t 0 -m"
      })
  void acceptsTheFlagsOfOtherSolversClients(String arguments) {
    assertEquals(SOLVED, run(SCRIPT, arguments.split(" ", -1)));
  }

  @Test
  void theLimitOfOneCheckLeavesLaterOnesTheirTime() {
    String script = "(push)" + FACTORING + "(check-sat)(get-info :reason-unknown)(pop)(check-sat)";
    String first = "unknown\n(:reason-unknown timeout)\n";
    assertEquals(new Run(0, first + "sat\n", ""), run(script, "-t", "500"));
    assertEquals(new Run(0, first + "unknown\n", ""), run(script, "--time-limit", "100"));
  }

  @Test
  @Timeout(60)
  void aTimeoutEndsTheWaitForInput() throws IOException {
    try (PipedOutputStream client = new PipedOutputStream()) {
      InputStream pipe = new PipedInputStream(client);
      client.write("(echo \"a\") ".getBytes(UTF_8));
      String error = "<stdin>:1:10: cannot read the input: the timeout passed while waiting for it";
      assertEquals(
          new Run(1, "\"a\"\n(error \"" + error + "\")\n", ""), run(pipe, "--timeout=0.05"));
    }
  }

  @Test
  void solvesAFile() throws IOException {
    Path file = Files.writeString(folder.resolve("a query.smt2"), SCRIPT);
    assertEquals(SOLVED, run("", "--", file.toString()));
  }

  @Test
  void theDumpNeverReplacesTheScript() throws IOException {
    Path file = Files.writeString(folder.resolve("a.smt2"), SCRIPT);
    assertEquals(2, run("", "--dump-cnf=" + folder.resolve("./a.smt2"), file.toString()).status());
    assertEquals(SCRIPT, Files.readString(file));
  }

  @Test
  void badInputGetsAPositionAndStatusOne() throws IOException {
    Path file = Files.writeString(folder.resolve("bad.smt2"), "\n(assert  zebra)(check-sat)");
    String replies = "(error \"" + file + ":2:10: unknown symbol zebra\")\nunknown\n";
    assertEquals(new Run(1, replies, ""), run("", file.toString()));
  }

  @Test
  void namesAFileThatCannotBeRead() {
    assertEquals(new Run(1, "(error \"absent:1:1: no such file\")\n", ""), run("", "absent"));
    assertEquals(
        new Run(1, "(error \"" + folder + ":1:1: this is a directory, not a file\")\n", ""),
        run("", folder.toString()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --fast         | unknown option --fast
          --seed=x       | --seed takes a whole number, not 'x'
          --seed 3       | --seed takes a whole number after '='
          --timeout=0    | --timeout takes a positive number of seconds, not '0'
          --timeout=NaN  | --timeout takes a number of seconds, such as 10 or 0.5, not 'NaN'
          --threads=0    | --threads takes a number from 1 to 256, not '0'
          --engine=cdcl  | --engine takes one of [portfolio, ls, bitblast], not 'cdcl'
          -t 1.5         | -t takes whole milliseconds, not '1.5'
          --lang btor2   | --lang takes only smt2, not 'btor2'
          --fallback=    | --fallback takes a command, such as 'z3 -in'
          a.smt2 b.smt2  | give one file, not a.smt2 and b.smt2
          """)
  void aBadCommandLineGetsStatusTwo(String arguments, String message) {
    Run run = run(SCRIPT, arguments.split(" ", -1));
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertEquals("tritwise: " + message, run.err().lines().findFirst().orElseThrow());
  }

  @Test
  void aSpentTimeoutPrintsUnknown() {
    assertEquals(
        new Run(0, "unknown\n(:reason-unknown timeout)\n", ""),
        run("(assert false)(check-sat)(get-info :reason-unknown)", "--timeout=1e-12"));
  }

  @Test
  void statisticsGoToStandardError() {
    Run run = run("(assert false)(check-sat)", "--stats");
    assertEquals("unsat\n", run.out());
    assertTrue(run.err().startsWith("(:answer unsat :decided-by simplifier "), run.err());
  }

  @Test
  void anInternalFaultIsOneLine() {
    InputStream faulty =
        new InputStream() {
          @Override
          public int read() {
            throw new IllegalStateException("broken");
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            return read();
          }
        };
    Run run = run(faulty);
    assertEquals(3, run.status());
    assertTrue(run.out().matches("\\(error \"internal error: .*broken.*\"\\)\n"), run.out());
    assertEquals("", run.err());
  }

  @Test
  void printsHelpAndVersion() {
    assertTrue(run("", "--help").out().contains("\n  --timeout=SECONDS "));
    assertTrue(run("", "--help").out().contains("--lang"));
    assertTrue(run("", "--version").out().matches("\\d+\\.\\d+\\.\\d+\\R"));
  }
}
