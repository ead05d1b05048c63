package org.tritwise.bitblast.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeTable;

@DisabledOnOs(OS.WINDOWS)
class ExternalSatEngineTest {
  private final NodeTable table = new NodeTable();
  private final Node x = table.variable(2);
  private final Formula formula =
      new Formula(table, List.of(table.binary(Kind.EQ, x, table.constant(BitVector.of(2, 2)))));
  private final Meter meter = new Meter(Budget.unlimited());

  @Test
  void writesDimacs() throws IOException {
    StringWriter text = new StringWriter();
    new DimacsCnf(formula, meter).write(text);
    assertEquals("p cnf 2 2\n-1 0\n2 0\n", text.toString());
  }

  @Test
  void passesTheFileAndReadsTheAnswer() {
    Verdict verdict =
        script("echo s SATISFIABLE; sed -n '2,$s/^/v /p' \"$0\"").solve(formula, meter);
    assertEquals(
        BitVector.of(2, 2),
        assertInstanceOf(Verdict.Satisfied.class, verdict).assignment().valueOf(x));
    assertInstanceOf(Verdict.Refuted.class, script("echo s UNSATISFIABLE").solve(formula, meter));
    assertInstanceOf(Verdict.Undecided.class, script("echo s UNKNOWN").solve(formula, meter));
  }

  @Test
  void explainsFailures() {
    assertFails("status 3", script("exit 3"));
    assertFails("do not satisfy", script("echo s SATISFIABLE; echo v 1 2 0"));
    assertFails("'two'", script("echo s SATISFIABLE; echo v two"));
    assertFails("no-such-solver", new ExternalSatEngine(List.of("no-such-solver")));
  }

  @Test
  void stopsAtTheDeadline() {
    Meter limited = new Meter(Budget.ofTimeout(Duration.ofMillis(200)));
    assertThrows(BudgetSpent.class, () -> script("sleep 60").solve(formula, limited));
  }

  private void assertFails(String cause, ExternalSatEngine engine) {
    String message =
        assertThrows(UncheckedIOException.class, () -> engine.solve(formula, meter)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static ExternalSatEngine script(String text) {
    return new ExternalSatEngine(List.of("sh", "-c", text));
  }
}
