package org.tritwise.portfolio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tritwise.core.Answer;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.Model;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.ternary.Ternary;

class PreSolverTest {
  private final Terms terms = new Terms();
  private final Term x = terms.variable("x", 8);
  private final Term y = terms.variable("y", 8);
  private final Term square = terms.mul(x, x);

  @Test
  void findsAModelOrKeepsTheStart() {
    List<Term> formulas = List.of(terms.eq(square, terms.constant(49, 8)));
    assertTrue(new PreSolver().solve(formulas, Budget.unlimited()).result().isSat());
    Model start = Model.of(Map.of(x, BitVector.of(-7, 8)));
    Model kept = new PreSolver().solve(formulas, start, Budget.unlimited()).bestAssignment();
    assertEquals(start.valueOf(x), kept.valueOf(x));
  }

  @Test
  void stepsAsideWithHints() {
    Term definition = terms.eq(y, terms.add(x, terms.constant(1, 8)));
    Term window = terms.ult(terms.constant(0xdf, 8), x);
    Term impossible = terms.eq(square, terms.constant(5, 8));
    PreSolver.Outcome outcome =
        new PreSolver().solve(List.of(definition, window, impossible), Budget.unlimited());
    assertEquals(Answer.UNKNOWN, outcome.result().answer());
    assertTrue(outcome.bestAssignment().satisfiesAll(List.of(definition, window)));
    assertEquals("111", outcome.constantBits().get(x).toString().substring(0, 3));
  }

  /** Simplification may pick a value for an unconstrained variable, but a hint may not. */
  @Test
  void constantBitsHoldInEveryModel() {
    Term formula = terms.and(terms.ult(y, x), terms.ult(x, terms.constant(16, 8)));
    Map<Term, Ternary> bits =
        new PreSolver().solve(List.of(formula), Budget.unlimited()).constantBits();
    assertEquals(Map.of(x, Ternary.parse("0000xxxx"), y, Ternary.parse("0000xxxx")), bits);
  }

  @Test
  void aSpentBudgetGivesNoHints() {
    Budget spent = Budget.unlimited();
    spent.cancel();
    PreSolver.Outcome outcome = new PreSolver().solve(List.of(terms.ult(y, square)), spent);
    assertEquals(Answer.UNKNOWN, outcome.result().answer());
    assertEquals(Map.of(), outcome.constantBits());
    assertTrue(outcome.bestAssignment().variables().isEmpty());
  }
}
