package org.tritwise.bitblast.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.Counter;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.engine.ConstantBits;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeTable;

class BitBlastRunTest {
  private final Meter meter = new Meter(Budget.unlimited());
  private final NodeTable table = new NodeTable();

  @Test
  void slicedRunsAgreeWithBruteForce() {
    for (int seed = 0; seed < 6000; seed++) {
      RandomFormula random = new RandomFormula(seed);
      List<Assignment> models = random.models();
      BitBlastRun run = new BitBlastRun(random.formula, meter, seed, 1 + seed % 3 * 2);
      Verdict verdict;
      do {
        verdict = run.advance(20);
      } while (verdict instanceof Verdict.Undecided);
      assertEquals(models.isEmpty(), verdict instanceof Verdict.Refuted, "seed " + seed);
      if (verdict instanceof Verdict.Satisfied satisfied) {
        assertTrue(random.holdsUnder(satisfied.assignment()), "seed " + seed);
      }
      for (Node node : random.formula.nodes()) {
        assertWithin(run.fixedLo(node), run.fixedHi(node), node, models);
      }
    }
  }

  @Test
  void constantBitsHoldUnderEveryAssignment() {
    for (int seed = 0; seed < 500; seed++) {
      RandomFormula random = new RandomFormula(seed);
      ConstantBits bits = new AigConstantBits().analyse(random.formula, meter);
      for (Node node : random.formula.nodes()) {
        assertWithin(bits.lo(node), bits.hi(node), node, random.assignments);
      }
    }
  }

  @Test
  void findsConstantAndFixedBits() {
    Node x = table.variable(4);
    Node product = table.binary(Kind.MUL, x, constant(4, 4));
    Formula formula = formula(table.binary(Kind.EQ, product, constant(4, 4)));
    assertEquals(BitVector.of(12, 4), new AigConstantBits().analyse(formula, meter).hi(product));
    BitBlastRun run = new BitBlastRun(formula, meter, 1);
    assertInstanceOf(Verdict.Satisfied.class, run.advance(1000));
    assertEquals(BitVector.of(0b0001, 4), run.fixedLo(x));
    assertEquals(BitVector.of(0b1101, 4), run.fixedHi(x));
  }

  @Test
  void followsSuggestedPhases() {
    Node x = table.variable(16);
    Node y = table.variable(16);
    Assignment hint = new Assignment();
    hint.set(x, BitVector.of(12_345, 16));
    hint.set(y, BitVector.of(777, 16));
    BitBlastRun run = new BitBlastRun(formula(table.not(table.binary(Kind.EQ, x, y))), meter, 1);
    run.suggestPhases(hint);
    Verdict.Satisfied verdict = assertInstanceOf(Verdict.Satisfied.class, run.advance(10_000));
    assertEquals(hint.valueOf(x), verdict.assignment().valueOf(x));
  }

  @Test
  void stopsAtTheConflictLimitAndOnCancellation() {
    Node x = table.variable(16);
    Node y = table.variable(16);
    Node z = table.variable(16);
    Node left = table.binary(Kind.MUL, table.binary(Kind.MUL, x, y), z);
    Node right = table.binary(Kind.MUL, x, table.binary(Kind.MUL, y, z));
    Formula hard = formula(table.not(table.binary(Kind.EQ, left, right)));
    Meter limited = new Meter(Budget.builder().maxConflicts(50).build());
    assertEquals(
        new Verdict.Undecided(UnknownReason.STEP_LIMIT),
        new BitBlastEngine(1).solve(hard, limited));
    assertEquals(50, limited.count(Counter.SAT_CONFLICTS));
    assertTrue(limited.count(Counter.SAT_CLAUSES) > limited.count(Counter.SAT_VARIABLES));

    BitBlastRun run = new BitBlastRun(hard, meter, 1);
    meter.budget().cancel();
    assertThrows(BudgetSpent.class, () -> run.advance(Long.MAX_VALUE));
  }

  @Test
  void solvesADeepFormula() {
    Node chain = table.variable(1);
    for (int i = 0; i < 200_000; i++) {
      chain = table.binary(i % 1000 == 0 ? Kind.XOR : Kind.AND, chain, table.variable(1));
    }
    Verdict verdict = new BitBlastEngine(1).solve(formula(chain), meter);
    assertTrue(((Verdict.Satisfied) verdict).assignment().valueOf(chain).isOnes());
  }

  private static void assertWithin(BitVector lo, BitVector hi, Node node, List<Assignment> all) {
    for (Assignment assignment : all) {
      BitVector value = assignment.valueOf(node);
      assertEquals(value, value.or(lo).and(hi));
    }
  }

  private Node constant(long value, int width) {
    return table.constant(BitVector.of(value, width));
  }

  private Formula formula(Node root) {
    return new Formula(table, List.of(root));
  }
}
