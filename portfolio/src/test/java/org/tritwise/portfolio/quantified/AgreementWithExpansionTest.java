package org.tritwise.portfolio.quantified;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.tritwise.core.Answer;
import org.tritwise.core.Budget;
import org.tritwise.core.Op;
import org.tritwise.core.Result;
import org.tritwise.core.Term;
import org.tritwise.core.UnknownReason;
import org.tritwise.portfolio.Solver;
import org.tritwise.portfolio.SolverOptions;
import org.tritwise.portfolio.smtlib.SmtLib;
import org.tritwise.quantifiers.Instantiation;
import org.tritwise.quantifiers.internal.search.Decision;
import org.tritwise.quantifiers.internal.search.GroundSolver;

class AgreementWithExpansionTest {
  private static final long FIRST = Long.getLong("tritwise.firstSeed", 0);
  private static final long END = FIRST + Long.getLong("tritwise.formulas", 200);

  @Test
  void answersAndModelsAreRightUnderEveryConfiguration() {
    for (long seed = FIRST; seed < END; seed++) {
      RandomQuantified random = new RandomQuantified(seed);
      boolean satisfiable = new Expansion().some(random.free, at -> at.holds(random.formula));
      for (Instantiation instantiation : Instantiation.values()) {
        Solver solver = new Solver(SolverOptions.builder().instantiation(instantiation).build());
        solver.add(random.formula);
        verify(random, satisfiable, solver.check(), instantiation + " on seed " + seed);
      }
      // Small formulas are decided in the first turn, unless the ground solver keeps ending it.
      SplittableRandom pauses = new SplittableRandom(seed);
      Result result =
          Decision.run(
              List.of(random.formula),
              Instantiation.AUTO,
              seed,
              () -> pausing(pauses),
              Budget.unlimited());
      verify(random, satisfiable, result, "pauses on seed " + seed);
    }
  }

  private static void verify(
      RandomQuantified random, boolean satisfiable, Result result, String where) {
    assertEquals(satisfiable ? Answer.SAT : Answer.UNSAT, result.answer(), where);
    if (satisfiable) {
      Expansion model = new Expansion();
      random.free.forEach(v -> model.set(v, result.model().valueOf(v).longValue()));
      assertTrue(model.holds(random.formula), where);
    }
  }

  private static GroundSolver pausing(SplittableRandom pauses) {
    Solver solver = new Solver();
    return new GroundSolver() {
      @Override
      public void add(Term formula) {
        solver.add(formula);
      }

      @Override
      public Result check(Budget budget) {
        return pauses.nextBoolean()
            ? Result.unknown(UnknownReason.STEP_LIMIT, Map.of())
            : solver.check(budget);
      }
    };
  }

  @Test
  void eliminationGivesAnEquivalentTermOverTheFreeVariables() {
    for (long seed = FIRST; seed < END; seed++) {
      RandomQuantified random = new RandomQuantified(seed);
      Term result =
          new Solver().eliminateQuantifiers(random.formula, Budget.unlimited()).orElseThrow();
      assertFalse(result.hasQuantifier(), "seed " + seed);
      Map<Term, Boolean> strangers = new HashMap<>();
      result.fold(strangers, term -> term.op() == Op.VARIABLE && !random.free.contains(term));
      assertFalse(strangers.containsValue(true), "seed " + seed);
      assertFalse(
          new Expansion()
              .some(random.free, at -> at.holds(random.formula) != at.plainlyHolds(result)),
          "seed " + seed);
    }
  }

  @Test
  void printedFormulasReadBackWithTheirMeaning() throws IOException {
    for (long seed = FIRST; seed < END; seed++) {
      RandomQuantified random = new RandomQuantified(seed);
      StringBuilder script = new StringBuilder();
      random.free.forEach(v -> script.append("(declare-const " + v + " " + v.sort() + ")"));
      byte[] text = (script + "(assert " + random.formula + ")").getBytes(UTF_8);
      Term read = SmtLib.read(new ByteArrayInputStream(text), random.terms).get(0);
      assertFalse(
          new Expansion().some(random.free, at -> at.holds(random.formula) != at.holds(read)),
          "seed " + seed);
    }
  }
}
