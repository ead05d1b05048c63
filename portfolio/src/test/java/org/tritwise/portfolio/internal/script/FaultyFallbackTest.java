package org.tritwise.portfolio.internal.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tritwise.portfolio.internal.script.Relayed.PATIENCE;
import static org.tritwise.portfolio.internal.script.Relayed.run;
import static org.tritwise.portfolio.internal.script.Relayed.shell;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tritwise.core.Budget;
import org.tritwise.portfolio.internal.fallback.Fallback;

@Timeout(120)
class FaultyFallbackTest {
  /** The first check needs the fallback, and the second does not. */
  private static final String SCRIPT = "(push)(assert false)(check-sat)(pop)(check-sat)";

  /** A solver that echoes, runs the given code for a check, and ignores all else. */
  private static String onCheck(String code) {
    return solver("true", code);
  }

  private static String solver(String onAssert, String onCheck) {
    return """
        while read -r line; do
          case $line in
            '(echo'*) line=${line#*\\"}; echo "${line%%\\"*}" ;;
            '(assert'*) %s ;;
            '(check-sat'*) %s ;;
          esac
        done
        """
        .formatted(onAssert, onCheck);
  }

  private static void assertFails(String cause, Fallback fallback) {
    assertEquals(
        List.of("(error \"s:1:22: the fallback " + cause + "\")", "sat"), run(SCRIPT, fallback));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          echo out of memory >&2; exit 101 ==> ended with status 101: out of memory
          kill -9 $$                       ==> ended with status 137
          echo unsat; exit                 ==> ended with status 0: unsat
          exec >&-; exec sleep 100         ==> closed its standard output
          echo maybe                       ==> gave no answer, but: maybe
          printf 'un\\001sat'              ==> gave no answer, but: un sat
          true                             ==> gave no answer
          echo '(error "no licence")'      ==> says: no licence
          """)
  void aBadCheckIsOneErrorAndTheScriptGoesOn(String code, String cause) {
    assertFails(cause, shell(onCheck(code), PATIENCE));
  }

  @Test
  void aMissingProgramIsNamed() {
    String error = run(SCRIPT, new Fallback(List.of("no-such-solver"), PATIENCE, true)).get(0);
    assertTrue(error.contains("the fallback cannot be started: no-such-solver: "), error);
  }

  @Test
  void aProgramThatIsNoSolverIsAnError() {
    assertFails(
        "does not reply; it must read SMT-LIB from standard input",
        shell("exec sleep 100", Duration.ofMillis(100)));
    assertFails("prints without end: " + "junk ".repeat(8).strip(), shell("yes junk", PATIENCE));
    String error = run(SCRIPT, shell("exec cat", PATIENCE)).get(0);
    assertTrue(error.contains("the fallback printed something that is no reply"), error);
  }

  @Test
  void aSilentAndIdleFallbackHangs() {
    assertFails(
        "hangs: it neither replies nor uses the processor",
        shell(onCheck("sleep 100"), Duration.ofSeconds(1)));
  }

  @Test
  void aBannerAndAFloodOfDiagnosticsDoNoHarm() {
    String noisy = "echo Welcome; " + onCheck("head -c 5000000 /dev/zero >&2; echo unsat");
    assertEquals(List.of("unsat", "sat"), run(SCRIPT, shell(noisy, PATIENCE)));
  }

  @Test
  void anAssertionThatDrawsAWarningCountsInThisProcessAndTheNext() {
    String warns = solver("echo WARNING; held=1", "[ $held ] && echo unsat; held=");
    assertEquals(
        List.of("WARNING", "unsat", "(error \"s:1:29: the fallback gave no answer\")", "unsat"),
        run("(assert (< 1 1))(check-sat)(check-sat)(check-sat)", shell(warns, PATIENCE)));
  }

  @Test
  void anIncludedFileLeavesNoAnswerTrusted() {
    List<String> replies =
        run("(include \"more\")(check-sat)", shell(solver(":", "echo sat"), PATIENCE));
    assertTrue(replies.get(0).contains("include is not supported"), replies::toString);
    assertEquals("unknown", replies.get(1));
  }

  @Test
  void aWarningDoesNotHideAnError() {
    String refuses = solver("echo WARNING; echo '(error \"no\")'", "echo sat");
    assertEquals(
        List.of("(error \"s:1:2: the fallback says: no\")", "unknown"),
        run("(assert (< 1 1))(check-sat)", shell(refuses, PATIENCE)));
  }

  @Test
  void aTimeLimitEndsABusyFallback() {
    assertEquals(
        List.of("unknown", "(:reason-unknown timeout)"),
        run(
            "(assert false)(check-sat)(get-info :reason-unknown)",
            shell(onCheck("while true; do true; done"), PATIENCE),
            () -> Budget.ofTimeout(Duration.ofMillis(300))));
  }

  @Test
  void aSlowStartDoesNotCountAgainstTheCheck() {
    Fallback slow = shell("sleep 2; " + onCheck("echo unsat"), PATIENCE);
    assertEquals(
        List.of("unsat"),
        run("(assert false)(check-sat)", slow, () -> Budget.ofTimeout(Duration.ofMillis(1900))));
  }

  @Test
  void aNewProcessGetsAllThatTheDeadOneHad(@TempDir Path folder) {
    Relayed.assumeInstalled("z3");
    String died = CommandWords.quote(folder.resolve("died").toString());
    String diesOnce =
        "[ -e " + died + " ] && exec z3 -in; " + onCheck("touch " + died + "; exit 1");
    String script =
        "(declare-const n Int)(push)(assert (< n n))(check-sat)(check-sat)(pop)(check-sat)";
    assertEquals(
        List.of("(error \"s:1:45: the fallback ended with status 1\")", "unsat", "sat"),
        run(script, shell(diesOnce, PATIENCE)));
  }
}
