package org.tritwise.bitblast.internal.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tritwise.bitblast.internal.sat.SatSolver.Outcome;
import org.tritwise.bitblast.internal.util.IntList;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.engine.Meter;

class SatSolverTest {
  private static final int SEQUENCES = Integer.getInteger("sat.sequences", 400);

  /** A solver whose every model is checked on the clauses, and every refutation by its proof. */
  private static final class CheckedSolver {
    final DratChecker checker = new DratChecker();
    final List<int[]> clauses = new ArrayList<>();
    final Random random;
    final SatSolver solver;

    CheckedSolver(long seed) {
      random = new Random(seed * 0x9e37_79b9_7f4a_7c15L);
      solver = new SatSolver(seed, new double[] {0.001, 0.003, 0.02}[random.nextInt(3)], checker);
    }

    void add(int... literals) {
      clauses.add(literals);
      checker.assume(literals);
      IntList list = new IntList();
      Arrays.stream(literals).forEach(list::add);
      solver.addClause(list);
    }

    int[] literals(int count) {
      return random.ints(count, 0, 2 * solver.variables()).toArray();
    }

    /** Gates give the simplifiers definitions and equivalences to find. */
    void addGate() {
      int[] in = literals(3);
      int out = 2 * solver.addVariables(1);
      if (random.nextBoolean()) {
        add(out ^ 1, in[0]);
        add(out ^ 1, in[1]);
        add(out, in[0] ^ 1, in[1] ^ 1);
        return;
      }
      int otherwise = new int[] {in[1], in[1] ^ 1, in[2]}[random.nextInt(3)];
      for (int sign = 0; sign < 2; sign++) {
        add(out ^ sign ^ 1, in[0] ^ 1, in[1] ^ sign);
        add(out ^ sign ^ 1, in[0], otherwise ^ sign);
      }
    }

    /** Solves in slices, some of which a spent budget cuts short at any point. */
    boolean solve(int... assumptions) {
      Outcome outcome = Outcome.UNKNOWN;
      while (outcome == Outcome.UNKNOWN) {
        Meter meter = new Meter(Budget.unlimited());
        if (random.nextInt(3) == 0) {
          meter.tick();
          meter.tick(random.nextInt(2000));
          meter.budget().cancel();
        }
        try {
          outcome = solver.solve(meter, random.nextInt(5000), random.nextInt(50), assumptions);
        } catch (BudgetSpent cancelled) {
          assertTrue(meter.budget().stopReason().isPresent());
        }
      }
      if (outcome == Outcome.SATISFIABLE) {
        assertTrue(satisfies(variable -> solver.model().get(variable), assumptions));
        return true;
      }
      int[] failed = solver.failedAssumptions();
      assertTrue(
          Arrays.stream(failed).allMatch(f -> Arrays.stream(assumptions).anyMatch(a -> a == f)));
      assertTrue(checker.follows(Arrays.stream(failed).map(literal -> literal ^ 1).toArray()));
      return false;
    }

    boolean satisfies(IntPredicate isTrue, int[] assumptions) {
      IntPredicate holds = literal -> isTrue.test(literal >> 1) == ((literal & 1) == 0);
      return Arrays.stream(assumptions).allMatch(holds)
          && clauses.stream().allMatch(clause -> Arrays.stream(clause).anyMatch(holds));
    }
  }

  @Test
  void agreesWithBruteForce() {
    for (int seed = 0; seed < 200; seed++) {
      CheckedSolver checked = new CheckedSolver(seed);
      int variables = 1 + seed % 9;
      checked.solver.addVariables(variables);
      for (int round = 0; round < 6; round++) {
        for (int i = 0; i < variables; i++) {
          checked.add(checked.literals(2 + checked.random.nextInt(3)));
        }
        int[] assumptions = checked.literals(round % 3);
        boolean expected =
            IntStream.range(0, 1 << variables)
                .anyMatch(bits -> checked.satisfies(v -> (bits >> v & 1) != 0, assumptions));
        assertEquals(expected, checked.solve(assumptions), "seed " + seed);
      }
    }
  }

  @Test
  void incrementalSequencesGiveModelsOrProofs() {
    long conflicts = 0;
    for (int seed = 0; seed < SEQUENCES; seed++) {
      CheckedSolver checked = new CheckedSolver(seed);
      Random random = checked.random;
      int inputs = 15 + random.nextInt(60);
      checked.solver.addVariables(inputs);
      do {
        for (int i = 0; i < inputs / 3; i++) {
          if (random.nextInt(12) == 0) {
            checked.addGate();
          }
          checked.add(checked.literals(random.nextInt(30) == 0 ? 2 : 3 + random.nextInt(4) / 3));
        }
        checked.solve(checked.literals(random.nextInt(8)));
      } while (checked.solve());
      conflicts += checked.solver.conflicts();
    }
    assertTrue(conflicts > 30L * SEQUENCES, "too easy to reach the simplifiers: " + conflicts);
  }

  @Test
  void provesThePigeonholePrinciple() {
    int holes = 6;
    CheckedSolver checked = new CheckedSolver(1);
    checked.solver.addVariables(holes * (holes + 1));
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      int first = pigeon * holes;
      checked.add(IntStream.range(first, first + holes).map(variable -> 2 * variable).toArray());
      for (int place = first; place < first + holes; place++) {
        for (int other = place - holes; other >= 0; other -= holes) {
          checked.add(2 * place + 1, 2 * other + 1);
        }
      }
    }
    assertFalse(checked.solve());
  }

  @Test
  void theCheckerRejectsWrongSteps() {
    DratChecker checker = new DratChecker();
    checker.assume(0, 2);
    checker.assume(0, 3);
    assertTrue(checker.follows(0));
    assertThrows(AssertionError.class, () -> checker.add(new int[] {2}, 0, 1));
    checker.delete(new int[] {3, 0}, 0, 2);
    assertFalse(checker.follows(0));
    assertThrows(AssertionError.class, () -> checker.delete(new int[] {3, 0}, 0, 2));
  }
}
