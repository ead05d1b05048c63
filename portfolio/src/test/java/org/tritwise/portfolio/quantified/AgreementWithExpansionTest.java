package org.tritwise.portfolio.quantified;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tritwise.core.Answer;
import org.tritwise.core.Budget;
import org.tritwise.core.Op;
import org.tritwise.core.Result;
import org.tritwise.core.Term;
import org.tritwise.portfolio.Solver;
import org.tritwise.portfolio.SolverOptions;
import org.tritwise.portfolio.smtlib.SmtLib;
import org.tritwise.quantifiers.Instantiation;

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
        Result result = solver.check();
        String where = instantiation + " on seed " + seed;
        assertEquals(satisfiable ? Answer.SAT : Answer.UNSAT, result.answer(), where);
        if (satisfiable) {
          Expansion model = new Expansion();
          random.free.forEach(v -> model.set(v, result.model().valueOf(v).longValue()));
          assertTrue(model.holds(random.formula), where);
        }
      }
    }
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
