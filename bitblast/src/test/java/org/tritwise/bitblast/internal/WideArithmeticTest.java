package org.tritwise.bitblast.internal;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeTable;

/** Facts that circuits alone do not prove within the conflicts allowed here. */
class WideArithmeticTest {
  private static final int WIDTH = 32;

  private final NodeTable table = new NodeTable();
  private final Node a = table.variable(WIDTH);
  private final Node s = table.variable(WIDTH);
  private final Node x = table.variable(WIDTH);
  private final Node zero = table.constant(BitVector.zero(WIDTH));

  @Test
  void aRemainderIsLessThanTheDivisor() {
    assertRefuted(differ(s, zero), table.not(op(Kind.ULT, op(Kind.UREM, a, s), s)));
  }

  @Test
  void quotientAndRemainderGiveTheDividend() {
    for (Node divisor : List.of(s, table.constant(BitVector.of(1_000_003, WIDTH)))) {
      Node product = op(Kind.MUL, op(Kind.UDIV, a, divisor), divisor);
      assertRefuted(differ(op(Kind.ADD, product, op(Kind.UREM, a, divisor)), a));
    }
  }

  @Test
  void signedQuotientAndRemainderGiveTheDividend() {
    Node magnitude = negateIf(sign(a), a);
    Node divisor = negateIf(sign(s), s);
    Node quotient = negateIf(differ(sign(a), sign(s)), op(Kind.UDIV, magnitude, divisor));
    Node remainder = negateIf(sign(a), op(Kind.UREM, magnitude, divisor));
    assertRefuted(differ(op(Kind.ADD, op(Kind.MUL, quotient, s), remainder), a));
  }

  @Test
  void aGuardByDivisionPreventsOverflow() {
    Node limit = op(Kind.UDIV, table.not(zero), s);
    assertRefuted(differ(s, zero), table.not(op(Kind.ULT, limit, x)), overflows());
  }

  @Test
  void dividingBackDetectsOverflow() {
    Node changed = differ(op(Kind.UDIV, op(Kind.MUL, x, s), s), x);
    assertRefuted(differ(s, zero), differ(changed, overflows()));
  }

  @Test
  void theQuotientIsUnique() {
    Node r = table.variable(WIDTH);
    Node sum = op(Kind.ADD, op(Kind.MUL, widen(x), widen(s)), widen(r));
    assertRefuted(op(Kind.EQ, sum, widen(a)), op(Kind.ULT, r, s), differ(x, op(Kind.UDIV, a, s)));
  }

  @Test
  void stackedShiftsCommute() {
    Node wide = table.variable(256);
    Node first = table.variable(256);
    Node second = table.variable(256);
    for (Kind kind : List.of(Kind.SHL, Kind.LSHR, Kind.ASHR)) {
      assertRefuted(
          differ(op(kind, op(kind, wide, first), second), op(kind, op(kind, wide, second), first)));
    }
  }

  private Node overflows() {
    return differ(table.extract(op(Kind.MUL, widen(x), widen(s)), 2 * WIDTH - 1, WIDTH), zero);
  }

  private Node sign(Node node) {
    return table.extract(node, WIDTH - 1, WIDTH - 1);
  }

  private Node negateIf(Node condition, Node node) {
    return table.ite(condition, table.not(op(Kind.ADD, node, table.not(zero))), node);
  }

  private Node widen(Node node) {
    return op(Kind.CONCAT, zero, node);
  }

  private Node differ(Node left, Node right) {
    return table.not(op(Kind.EQ, left, right));
  }

  private Node op(Kind kind, Node left, Node right) {
    return table.binary(kind, left, right);
  }

  private void assertRefuted(Node... roots) {
    Meter meter = new Meter(Budget.builder().maxConflicts(50_000).build());
    Verdict verdict = new BitBlastEngine(1).solve(new Formula(table, List.of(roots)), meter);
    assertInstanceOf(Verdict.Refuted.class, verdict);
  }
}
