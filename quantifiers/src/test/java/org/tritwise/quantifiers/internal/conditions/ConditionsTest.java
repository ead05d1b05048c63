package org.tritwise.quantifiers.internal.conditions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tritwise.core.BitVector;
import org.tritwise.core.Model;
import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;

class ConditionsTest {
  private final Terms terms = new Terms();

  @ParameterizedTest
  @EnumSource(Operation.class)
  void agreeWithBruteForce(Operation operation) {
    Set<String> wrong = new TreeSet<>();
    for (int width = 1; width <= 6; width++) {
      if (operation.op() != Op.CONCAT) {
        compare(operation, width, width, wrong);
      }
      for (int sWidth = 1; operation.op() == Op.CONCAT && sWidth < width; sWidth++) {
        compare(operation, width - sWidth, sWidth, wrong);
      }
    }
    assertEquals(Set.of(), wrong);
  }

  @Test
  void growWithTheWidthOnlyWhereTheySaySo() {
    for (Operation operation : Operation.values()) {
      for (Relation relation : Relation.values()) {
        assertEquals(
            Conditions.listsDistances(operation, relation),
            size(operation, relation, 8) != size(operation, relation, 16),
            operation + " " + relation);
      }
    }
  }

  private int size(Operation operation, Relation relation, int width) {
    Term s = terms.variable("s", width);
    Term t = terms.variable("t", operation.op() == Op.CONCAT ? 2 * width : width);
    Map<Term, Boolean> subterms = new HashMap<>();
    Conditions.of(terms, operation, relation, s, t).fold(subterms, term -> true);
    return subterms.size();
  }

  private void compare(Operation operation, int xWidth, int sWidth, Set<String> wrong) {
    Term x = terms.variable("x", xWidth);
    Term s = terms.variable("s", sWidth);
    Term left = operation.apply(terms, x, s);
    int width = left.sort().width();
    Term t = terms.variable("t", width);
    List<Term> conditions = new ArrayList<>();
    for (Relation relation : Relation.values()) {
      conditions.add(Conditions.of(terms, operation, relation, s, t));
    }
    for (int sValue = 0; sValue < 1 << sWidth; sValue++) {
      BitVector sBits = BitVector.of(sValue, sWidth);
      BitSet reached = new BitSet();
      for (int xValue = 0; xValue < 1 << xWidth; xValue++) {
        Model model = Model.of(Map.of(x, BitVector.of(xValue, xWidth), s, sBits));
        reached.set((int) model.valueOf(left).longValue());
      }
      for (int tValue = 0; tValue < 1 << width; tValue++) {
        Model model = Model.of(Map.of(s, sBits, t, BitVector.of(tValue, width)));
        int column = 0;
        for (Relation relation : Relation.values()) {
          int right = tValue;
          boolean solvable = reached.stream().anyMatch(v -> holds(relation, v, right, width));
          if (solvable != model.satisfies(conditions.get(column++))) {
            wrong.add(relation + " at width " + width);
          }
        }
      }
    }
  }

  private static boolean holds(Relation relation, int a, int b, int width) {
    int signedA = a << -width;
    int signedB = b << -width;
    return switch (relation) {
      case EQ -> a == b;
      case NE -> a != b;
      case ULT -> a < b;
      case UGT -> a > b;
      case ULE -> a <= b;
      case UGE -> a >= b;
      case SLT -> signedA < signedB;
      case SGT -> signedA > signedB;
      case SLE -> signedA <= signedB;
      case SGE -> signedA >= signedB;
    };
  }
}
