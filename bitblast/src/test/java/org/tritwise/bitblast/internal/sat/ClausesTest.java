package org.tritwise.bitblast.internal.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.engine.Meter;

class ClausesTest {
  private static final int VARIABLES = 3000;

  @Test
  void anAttachGoesOnWhereASpentBudgetStopped() {
    Clauses whole = randomClauses();
    whole.detach(new Meter(Budget.unlimited()));
    whole.attach(new Meter(Budget.unlimited()));

    Clauses inSteps = randomClauses();
    int stops = 0;
    for (boolean done = false; !done; ) {
      try {
        if (stops == 0) {
          inSteps.detach(spentAtNextPoll());
        }
        inSteps.attach(spentAtNextPoll());
        done = true;
      } catch (BudgetSpent stopped) {
        stops++;
      }
    }
    assertTrue(stops >= 12, "only " + stops + " stops");
    assertEquals(watches(whole), watches(inSteps));
  }

  private static Meter spentAtNextPoll() {
    Meter meter = new Meter(Budget.unlimited());
    meter.tick();
    meter.budget().cancel();
    return meter;
  }

  private static Clauses randomClauses() {
    Trail trail = new Trail();
    trail.reserve(VARIABLES, new Meter(Budget.unlimited()));
    trail.variables = VARIABLES;
    Clauses clauses = new Clauses(trail, null);
    clauses.watches.reserve(VARIABLES, new Meter(Budget.unlimited()));
    Random random = new Random(1);
    for (int i = 0; i < 3 * VARIABLES; i++) {
      int[] literals =
          random.ints(0, VARIABLES).distinct().limit(2 + i % 3).map(v -> 2 * v + v % 2).toArray();
      clauses.addAtRoot(literals, 0, literals.length, 0);
    }
    return clauses;
  }

  private static List<String> watches(Clauses clauses) {
    List<String> all = new ArrayList<>();
    LiteralLists lists = clauses.watches;
    for (int literal = 0; literal < 2 * VARIABLES; literal++) {
      all.add(
          Arrays.toString(
              Arrays.copyOfRange(lists.page(literal), lists.start(literal), lists.end(literal))));
    }
    return all;
  }
}
