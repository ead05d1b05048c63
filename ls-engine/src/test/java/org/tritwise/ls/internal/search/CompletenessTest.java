package org.tritwise.ls.internal.search;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.engine.Verdict;
import org.tritwise.core.internal.node.Node;
import org.tritwise.ls.internal.Planted;

class CompletenessTest {
  private static final int FORMULAS = Integer.getInteger("tritwise.formulas", 2000);

  @ParameterizedTest
  @EnumSource(Technique.class)
  void solvesEverySmallSatisfiableFormula(Technique technique) {
    for (int seed = 0; seed < FORMULAS; seed++) {
      Planted planted = new Planted(seed, 1 + seed % 4, 8, 5);
      assertInstanceOf(
          Verdict.Satisfied.class, solve(planted, technique, 50_000_000), "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource(Technique.class)
  void solvesMostWideOnes(Technique technique) {
    int[] widths = {63, 64, 65, 128, 257};
    int solved = 0;
    for (int seed = 0; seed < 100; seed++) {
      solved +=
          solve(new Planted(seed, widths[seed % widths.length], 8, 4), technique, 20_000)
                  instanceof Verdict.Satisfied
              ? 1
              : 0;
    }
    assertTrue(solved >= 85, solved + " solved");
  }

  private static Verdict solve(Planted planted, Technique technique, long propagations) {
    Meter meter = new Meter(Budget.builder().maxPropagations(propagations).build());
    Verdict verdict =
        new SearchEngine(technique, SearchEngine.WORD_LEVEL_BITS, 1, 1)
            .solve(planted.formula, meter);
    if (verdict instanceof Verdict.Satisfied satisfied) {
      for (Node root : planted.formula.roots()) {
        assertTrue(satisfied.assignment().valueOf(root).bit(0), root::toString);
      }
    }
    return verdict;
  }
}
