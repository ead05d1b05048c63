package org.tritwise.bitblast.internal.lazy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tritwise.bitblast.internal.aig.Aig;
import org.tritwise.bitblast.internal.lazy.Relation.Use;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.Meter;

/** A lemma that fails on real results would turn sat into unsat. */
class LemmasTest {
  private final Aig aig = new Aig(new Meter(Budget.unlimited()));

  @Test
  void lemmasOnOneOperationHoldForAllValues() {
    for (int width = 1; width <= 7; width++) {
      for (int s = 0; s < 1 << width; s++) {
        for (Use use : usesOf(s, width)) {
          assertAllHold(use.operation, use, use);
        }
      }
    }
  }

  @Test
  void relationsHoldForAllValuesAndPairsOfWidths() {
    for (int s = 0; s < 32; s++) {
      List<Use> uses = new ArrayList<>();
      for (int width = 1; width <= 5; width++) {
        uses.addAll(s < 1 << width ? usesOf(s, width) : List.of());
      }
      for (Use first : uses) {
        for (Use second : uses) {
          assertAllHold(new Relation(first, second), first, second);
        }
      }
    }
  }

  @Test
  void signedRelationsHoldForAllValues() {
    for (int width = 1; width <= 4; width++) {
      List<Use> uses = new ArrayList<>();
      for (int s = 0; s < 1 << width; s++) {
        uses.addAll(usesOf(s, width));
      }
      for (Use first : uses) {
        for (Use second : uses) {
          if (first.operation instanceof Division && second.operation instanceof Product) {
            assertAllHold(new SignedRelation(first, second), first, second);
          }
        }
      }
    }
  }

  private List<Use> usesOf(int s, int width) {
    List<Use> uses = new ArrayList<>();
    int[] shared = word(s, width);
    for (int x = 0; x < 1 << width; x++) {
      int[] other = word(x, width);
      int[] quotient = word(s == 0 ? -1 : x / s, width);
      int[] remainder = word(s == 0 ? x : x % s, width);
      uses.add(new Use(new Product(aig, other, shared, word(x * s, width)), shared, other));
      uses.add(new Use(new Division(aig, other, shared, quotient, remainder), shared, other));
    }
    return uses;
  }

  private static void assertAllHold(Lemmas lemmas, Use first, Use second) {
    int[] truths = lemmas.state(word -> word);
    int[][] operands = {first.shared, first.other, second.other};
    for (int truth : truths) {
      assertEquals(Aig.TRUE, truth, () -> Arrays.toString(truths) + Arrays.deepToString(operands));
    }
  }

  private static int[] word(int value, int width) {
    int[] word = new int[width];
    Arrays.setAll(word, i -> value >> i & 1);
    return word;
  }
}
