package org.tritwise.workbench.internal.automaton;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.workbench.RandomClaims;
import org.tritwise.workbench.internal.expr.Algebra;
import org.tritwise.workbench.internal.expr.Expr;
import org.tritwise.workbench.internal.prove.Conjecture;
import org.tritwise.workbench.internal.prove.Embedding;

/** The automata alone, with no search for counterexamples in front to hide their faults. */
class DeciderTest {
  private static final int CLAIMS = 4 * Integer.getInteger("tritwise.claims", 60);

  private final Meter meter = new Meter(Budget.unlimited());

  @Test
  void findsExactlyTheWidthsThatHaveModels() {
    int compared = 0;
    for (int seed = 0; seed < CLAIMS; seed++) {
      boolean isQuantified = seed % 2 == 0;
      RandomClaims written = new RandomClaims(seed, RandomClaims.WRITTEN_WIDTH);
      Conjecture conjecture =
          Conjecture.ofOneWidth(isQuantified ? written.quantified() : written.claim());
      Algebra algebra = new Algebra(conjecture.exprs(), meter);
      Expr formula = new Embedding(algebra, conjecture, meter).formula();
      for (int width = 1; width <= 5; width++) {
        Abstraction abstraction = new Abstraction(algebra, new Fragment(width), meter);
        if (!abstraction.appliesTo(formula)) {
          continue;
        }
        boolean isExact =
            abstraction.normalised(formula).subterms(meter).stream()
                .allMatch(abstraction.fragment()::isRegular);
        try {
          boolean hasModel =
              new Decider(meter).leastWidthWithModel(List.of(abstraction.of(formula)), width)
                  == width;
          if (isExact || !hasModel) {
            assertEquals(
                !hasModel,
                new RandomClaims(seed, width).holds(isQuantified),
                "seed " + seed + " at width " + width);
            compared++;
          }
        } catch (TooLarge e) {
          break;
        }
      }
    }
    assertTrue(compared > CLAIMS / 2, "only " + compared + " comparisons");
  }
}
