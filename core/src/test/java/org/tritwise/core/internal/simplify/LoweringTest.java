package org.tritwise.core.internal.simplify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.Model;
import org.tritwise.core.Op;
import org.tritwise.core.Sort;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeTable;
import org.tritwise.core.internal.rewrite.Rewriter;

class LoweringTest {
  private static final int[][] INDICES = {{}, {0}, {1}, {3}, {6}, {0, 0}, {2, 1}};

  private final Terms terms = new Terms();

  @ParameterizedTest
  @EnumSource(
      value = Op.class,
      mode = EnumSource.Mode.EXCLUDE,
      names = {"VARIABLE", "CONSTANT", "FORALL", "EXISTS"})
  void everyWellTypedFormAgreesWithTheEvaluator(Op op) {
    int forms = 0;
    for (int width = 0; width <= 4; width++) {
      for (int arity = 1; arity <= (width < 3 ? 3 : 2); arity++) {
        Term[] operands = new Term[arity];
        for (int i = 0; i < arity; i++) {
          boolean bool = width == 0 || (op == Op.ITE && i == 0);
          operands[i] = terms.variable("v" + i, bool ? Sort.BOOL : Sort.bitVector(width));
        }
        for (int[] indices : INDICES) {
          forms += agreesIfWellTyped(op, indices, operands) ? 1 : 0;
        }
      }
    }
    assertTrue(forms > 0, "no form of " + op + " was tried");
  }

  private boolean agreesIfWellTyped(Op op, int[] indices, Term[] operands) {
    Term term;
    try {
      term = terms.apply(op, indices, operands);
    } catch (IllegalArgumentException illTyped) {
      return false;
    }
    Meter meter = new Meter(Budget.unlimited());
    Lowering lowering = new Lowering(new Rewriter(new NodeTable(), meter), meter);
    Node node = lowering.lower(term);
    int bits = Arrays.stream(operands).mapToInt(operand -> operand.sort().width()).sum();
    for (int row = 0; row < 1 << bits; row++) {
      Map<Term, BitVector> values = new HashMap<>();
      Assignment assignment = new Assignment();
      int rest = row;
      for (Term operand : operands) {
        values.put(operand, BitVector.of(rest, operand.sort().width()));
        assignment.set(lowering.lower(operand), values.get(operand));
        rest >>= operand.sort().width();
      }
      assertEquals(
          Model.of(values).valueOf(term),
          assignment.valueOf(node),
          () -> term + " under " + values);
    }
    return true;
  }
}
