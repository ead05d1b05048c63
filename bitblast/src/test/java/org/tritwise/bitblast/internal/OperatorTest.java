package org.tritwise.bitblast.internal;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeTable;

class OperatorTest {
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"CONSTANT", "VARIABLE", "NOT", "EXTRACT", "SIGN_EXTEND", "ITE"})
  void allowsTheRightResultAndNoOther(Kind kind) {
    for (int width = 1; width <= 4; width++) {
      for (int a = 0; a < 1 << width; a++) {
        for (int b = 0; b < 1 << width; b++) {
          check(kind, BigInteger.valueOf(a), BigInteger.valueOf(b), width);
        }
      }
    }
    Random random = new Random(kind.name().hashCode());
    for (int width : new int[] {7, 13, 31, 33, 63, 64, 65, 129}) {
      for (int round = 0; round < (width < 60 ? 6 : 1); round++) {
        check(kind, Operators.draw(random, width), Operators.draw(random, width), width);
      }
    }
  }

  /** Tries each operand as a constant and as a variable that a root pins. */
  private static void check(Kind kind, BigInteger a, BigInteger b, int width) {
    for (int shape = 0; shape < 8; shape++) {
      NodeTable table = new NodeTable();
      List<Node> roots = new ArrayList<>();
      Node left = operand(table, roots, BitVector.of(a, width), (shape & 1) != 0);
      Node right = operand(table, roots, BitVector.of(b, width), (shape & 2) != 0);
      Node result = table.binary(kind, left, right);
      BitVector expected = BitVector.of(Operators.apply(kind, a, b, width), result.width());
      Node correct = table.binary(Kind.EQ, result, table.constant(expected));
      roots.add(shape < 4 ? correct : table.not(correct));
      Verdict verdict =
          new BitBlastEngine(1).solve(new Formula(table, roots), new Meter(Budget.unlimited()));
      Class<? extends Verdict> answer = shape < 4 ? Verdict.Satisfied.class : Verdict.Refuted.class;
      assertInstanceOf(answer, verdict, roots::toString);
    }
  }

  private static Node operand(NodeTable table, List<Node> roots, BitVector value, boolean pinned) {
    if (!pinned) {
      return table.constant(value);
    }
    Node variable = table.variable(value.width());
    roots.add(table.binary(Kind.EQ, variable, table.constant(value)));
    return variable;
  }
}
