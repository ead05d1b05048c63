package org.tritwise.workbench.internal.prove;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.tritwise.core.Answer;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.portfolio.Solver;
import org.tritwise.workbench.internal.enumerate.Point;
import org.tritwise.workbench.internal.expr.Expr;
import org.tritwise.workbench.internal.expr.Exprs;
import org.tritwise.workbench.internal.expr.Instance;
import org.tritwise.workbench.internal.expr.Program;

/** The lemmas are the prover's axioms, so a false one would prove anything. */
class LemmaTest {
  private final Meter meter = new Meter(Budget.unlimited());
  private static final int WIDEST = Integer.getInteger("tritwise.lemmaWidth", 6);
  private static final long CONFLICTS = Long.getLong("tritwise.lemmaConflicts", 300);

  private final List<Lemma> lemmas = Lemma.readAll(new Exprs());

  @Test
  void holdForEveryAssignmentAtTheLeastWidthAndForSamplesAbove() {
    SplittableRandom random = new SplittableRandom(1);
    for (Lemma lemma : lemmas) {
      List<Expr> variables = lemma.fact().freeVariables(meter);
      Program program = new Program(lemma.fact(), variables, meter);
      for (int index = 0; index < 1 << (Lemma.LEAST_WIDTH * variables.size()); index++) {
        require(
            lemma, program, variables, Point.numbered(Lemma.LEAST_WIDTH, variables.size(), index));
      }
      for (int draw = 0; draw < 20_000; draw++) {
        require(lemma, program, variables, Point.random(5 + draw % 11, variables.size(), random));
      }
    }
  }

  @Test
  void haveNoCounterexampleThatTheSolverFinds() {
    int open = 0;
    for (int width = Lemma.LEAST_WIDTH + 1; width <= WIDEST; width++) {
      for (Lemma lemma : lemmas) {
        Instance instance = new Instance(width, meter);
        Solver solver = new Solver();
        solver.add(instance.terms().not(instance.of(lemma.fact())));
        Answer answer = solver.check(Budget.builder().maxConflicts(CONFLICTS).build()).answer();
        assertNotEquals(Answer.SAT, answer, lemma.fact() + " at width " + width);
        open += answer == Answer.UNKNOWN ? 1 : 0;
      }
      System.out.println(
          lemmas.size() + " lemmas, " + open + " checks left open up to width " + width);
    }
  }

  @Test
  void useOnlyTheVariablesOfTheirPatterns() {
    for (Lemma lemma : lemmas) {
      Set<Expr> matched = new HashSet<>();
      lemma.patterns().forEach(pattern -> matched.addAll(pattern.freeVariables(meter)));
      assertTrue(matched.containsAll(lemma.fact().freeVariables(meter)), lemma.fact()::toString);
    }
  }

  private static void require(Lemma lemma, Program program, List<Expr> variables, Point point) {
    if (program.evaluate(point.width(), point.inputs()) != 1) {
      fail(lemma.fact() + " fails for " + point.describe(variables));
    }
  }
}
