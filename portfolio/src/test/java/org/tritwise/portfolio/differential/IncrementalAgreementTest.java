package org.tritwise.portfolio.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.tritwise.core.Answer;
import org.tritwise.core.Budget;
import org.tritwise.core.Result;
import org.tritwise.core.Term;
import org.tritwise.portfolio.Engine;
import org.tritwise.portfolio.Solver;
import org.tritwise.portfolio.SolverOptions;

/** For a longer campaign, set {@code tritwise.sequences} and perhaps {@code tritwise.firstSeed}. */
class IncrementalAgreementTest {
  private static final int SEQUENCES = Integer.getInteger("tritwise.sequences", 80);
  private static final long FIRST_SEED = Long.getLong("tritwise.firstSeed", 0);
  private static final int STEPS = 40;

  private int sat;
  private int unsat;
  private int smallerCores;

  @Test
  void randomSequencesAgreeWithZ3() {
    try (Z3Oracle z3 = new Z3Oracle()) {
      for (long seed = FIRST_SEED; seed < FIRST_SEED + SEQUENCES; seed++) {
        Sequence sequence = new Sequence(seed, z3);
        for (int step = 0; step < STEPS; step++) {
          sequence.step();
        }
      }
    }
    String tally = sat + " sat, " + unsat + " unsat, " + smallerCores + " smaller cores";
    assertTrue(sat > 2 * SEQUENCES && unsat > 2 * SEQUENCES && smallerCores > SEQUENCES, tally);
  }

  private record Assertion(Term formula, boolean tracked) {}

  private final class Sequence {
    private final long seed;
    private final Z3Oracle z3;
    private final SplittableRandom random;
    private final RandomFormula source;
    private final Solver solver;
    private final List<Assertion> stack = new ArrayList<>();
    private final ArrayDeque<Integer> scopes = new ArrayDeque<>();
    private final List<Term> used = new ArrayList<>();

    Sequence(long seed, Z3Oracle z3) {
      this.seed = seed;
      this.z3 = z3;
      random = new SplittableRandom(seed);
      source = new RandomFormula(seed);
      Engine engine = seed % 2 == 0 ? Engine.PORTFOLIO : Engine.BIT_BLASTING;
      solver = new Solver(SolverOptions.builder().engine(engine).build());
    }

    void step() {
      int choice = random.nextInt(10);
      if (choice < 2) {
        solver.push();
        scopes.push(stack.size());
      } else if (choice < 4 && !scopes.isEmpty()) {
        solver.pop();
        stack.subList(scopes.pop(), stack.size()).clear();
      } else if (choice >= 4 && choice < 7 && (!scopes.isEmpty() || stack.size() < 2)) {
        assertOne();
      } else if (choice >= 7) {
        check();
      }
    }

    private void assertOne() {
      Assertion assertion = new Assertion(formula(), random.nextInt(3) == 0);
      stack.add(assertion);
      if (assertion.tracked()) {
        solver.track(assertion.formula());
      } else {
        solver.add(assertion.formula());
      }
    }

    /** Formulas come back after a pop, which is when stale clauses would show. */
    private Term formula() {
      if (used.isEmpty() || random.nextInt(3) > 0) {
        used.add(source.another());
        return used.get(used.size() - 1);
      }
      return used.get(random.nextInt(used.size()));
    }

    private void check() {
      List<Term> assumptions = new ArrayList<>();
      for (int count = random.nextInt(4); count > 0; count--) {
        assumptions.add(formula());
      }
      long conflicts = random.nextInt(8) == 0 ? 1 : 2_000;
      Result result = solver.check(assumptions, Budget.builder().maxConflicts(conflicts).build());
      List<Term> all = new ArrayList<>(assumptions);
      stack.forEach(assertion -> all.add(assertion.formula()));
      String script = source.script(all);
      Answer expected = z3.answer(script);
      if (expected != Answer.UNKNOWN && result.answer() != Answer.UNKNOWN) {
        assertEquals(expected, result.answer(), "seed " + seed + "\n" + script);
      }
      if (result.isSat()) {
        sat++;
        assertTrue(result.model().satisfiesAll(all), "seed " + seed);
      } else if (result.answer() == Answer.UNSAT) {
        unsat++;
        checkCore(assumptions);
      }
    }

    private void checkCore(List<Term> assumptions) {
      List<Term> core = solver.unsatCore(Budget.unlimited());
      List<Term> candidates = new ArrayList<>(assumptions);
      List<Term> refuted = new ArrayList<>(core);
      stack.forEach(each -> (each.tracked() ? candidates : refuted).add(each.formula()));
      assertTrue(candidates.containsAll(core), "seed " + seed);
      assertNotEquals(Answer.SAT, z3.answer(source.script(refuted)), "seed " + seed);
      smallerCores += core.containsAll(candidates) ? 0 : 1;
    }
  }
}
