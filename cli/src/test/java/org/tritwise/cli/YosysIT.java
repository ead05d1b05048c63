package org.tritwise.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.tritwise.cli.Installation.Run;

/** Model checking with yosys-smtbmc, which takes our launcher for Bitwuzla. */
@Timeout(120)
class YosysIT {
  @TempDir static Path work;
  private static Installation installation;

  @BeforeAll
  static void unpack() throws IOException, InterruptedException {
    installation = new Installation(work);
    try (InputStream design = YosysIT.class.getResourceAsStream("queue.v")) {
      Files.copy(design, work.resolve("queue.v"));
    }
  }

  @BeforeEach
  void needsYosys() {
    Installation.assumeInstalled("yosys-smtbmc");
  }

  @Test
  void findsTheBugWithATrace() throws IOException, InterruptedException {
    Run run = check("-DBUG", "memory_map;", "-t 8 --dump-vcd trace.vcd");
    assertTrue(run.output().contains("Assert failed in queue: within_capacity"), run.output());
    assertEquals(1, run.status());
    // Five pushes in a row overfill it, and nothing shorter does.
    assertTrue(run.output().contains("assertions in step 5"), run.output());
    assertTrue(!run.output().contains("assertions in step 6"), run.output());
    assertTrue(Files.readString(work.resolve("trace.vcd")).contains("\nb101 "));
  }

  @Test
  void passesTheSafeDesign() throws IOException, InterruptedException {
    assertPassed(check("", "memory_map;", "-t 7"));
  }

  @Test
  void aMemoryGoesToTheFallback() throws IOException, InterruptedException {
    Installation.assumeInstalled("z3");
    assertPassed(check("", "", "-t 4 -S '--fallback=z3 -in'"));
  }

  private static void assertPassed(Run run) {
    assertTrue(run.output().contains("Status: PASSED"), run.output());
    assertEquals(0, run.status());
  }

  private static Run check(String define, String pass, String flags)
      throws IOException, InterruptedException {
    String synthesis =
        "read_verilog -formal %s queue.v; prep -top queue; %s dffunmap; write_smt2 -wires queue.smt2";
    assertEquals(
        new Run(0, ""), installation.run("yosys", "-q", "-p", synthesis.formatted(define, pass)));
    return installation.run(
        "sh", "-c", "yosys-smtbmc -s bitwuzla --noprogress " + flags + " queue.smt2");
  }
}
