package org.tritwise.bitblast.internal.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.engine.Meter;

class ReconstructionTest {
  private static final int VARIABLES = 6000;

  @Test
  void aStoppedRestoreStartsAgainAndAddsEachClauseOnce() {
    Meter unlimited = new Meter(Budget.unlimited());
    Trail trail = new Trail();
    Clauses clauses = new Clauses(trail, null);
    Decisions decisions = new Decisions(trail, 1);
    trail.reserve(VARIABLES, unlimited);
    clauses.watches.reserve(VARIABLES, unlimited);
    decisions.reserve(VARIABLES, unlimited);
    while (trail.variables < VARIABLES) {
      decisions.add(trail.variables++);
    }
    // Three chains, in which the clause of a variable holds the one three further on.
    Reconstruction reconstruction = new Reconstruction(trail, clauses, decisions);
    for (int variable = 0; variable + 3 < VARIABLES; variable++) {
      trail.removed[variable] = true;
      reconstruction.stash(2 * variable, new int[] {2 * variable, 2 * (variable + 3) + 1}, 0, 2);
    }

    reconstruction.revive(new int[] {0}, 0, 1);
    Meter cancelled = new Meter(Budget.unlimited());
    cancelled.tick();
    cancelled.budget().cancel();
    assertThrows(BudgetSpent.class, () -> reconstruction.restore(cancelled));
    reconstruction.revive(new int[] {2}, 0, 1);
    reconstruction.restore(unlimited);

    BitSet model = new BitSet();
    model.set(VARIABLES - 3, VARIABLES);
    reconstruction.extend(model, unlimited);
    for (int variable = 0; variable + 3 < VARIABLES; variable++) {
      boolean stillRemoved = variable % 3 == 2;
      assertEquals(stillRemoved, trail.removed[variable]);
      assertEquals(stillRemoved ? 0 : 2, clauses.watches.size(2 * variable));
      assertEquals(stillRemoved, model.get(variable));
    }
  }
}
