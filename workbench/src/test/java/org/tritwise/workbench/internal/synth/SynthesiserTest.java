package org.tritwise.workbench.internal.synth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tritwise.core.Answer;
import org.tritwise.core.Budget;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.portfolio.Solver;
import org.tritwise.workbench.internal.expr.Snippets;

/** Solutions are read back from their text, and checked by the solver with x spelt out. */
class SynthesiserTest {
  private final Terms terms = new Terms();
  private final Term x = terms.variable("x", 4);

  private static String solve(String literal, Goal goal) {
    return new Synthesiser(literal, goal)
        .solve(Grammar.defaults(), Budget.unlimited())
        .orElseThrow()
        .text();
  }

  private Term read(String text) {
    return Snippets.formula(text, "test", 4, terms);
  }

  private Term forSome(Term variable, Term formula) {
    List<Term> cases = new ArrayList<>();
    for (int value = 0; value < 16; value++) {
      cases.add(terms.substitute(formula, Map.of(variable, terms.constant(value, 4))));
    }
    return terms.or(cases);
  }

  private void assertValid(Term formula) {
    Solver solver = new Solver();
    solver.add(terms.not(formula));
    assertEquals(Answer.UNSAT, solver.check().answer());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(= (bvmul x s) t)",
        "(distinct (bvand x s) t)",
        "(bvsgt (bvlshr s x) t)",
        "(bvule (bvadd x s) t)"
      })
  void findsConditions(String literal) {
    assertValid(terms.eq(read(solve(literal, Goal.CONDITION)), forSome(x, read(literal))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(= (bvadd x s) t)", "(= (bvurem s x) t)", "(bvsgt (bvshl x s) t)"})
  void findsInverses(String literal) {
    Term inverse = read("(= x " + solve(literal, Goal.INVERSE) + ")").operand(1);
    assertValid(terms.implies(read(literal), terms.substitute(read(literal), Map.of(x, inverse))));
  }

  @Test
  void findsAConsistencyCondition() {
    String found = solve("(= (bvand x s) t)", Goal.CONSISTENCY);
    assertValid(read("(let ((hi s)) (= " + found + " (= (bvand t hi) t)))"));
  }

  @Test
  void rejectsWhatHoldsOnlyAtTheSearchWidth() {
    String literal = "(distinct (bvlshr x s) t)";
    assertTrue(
        new Synthesiser(literal, Goal.CONDITION)
            .solve(List.of(Grammar.parse("0 4")), Budget.unlimited())
            .isEmpty());
    assertTrue(
        new Synthesiser(literal, Goal.CONDITION)
            .solve(List.of(Grammar.parse("0 width")), Budget.unlimited())
            .isPresent());
  }

  @Test
  void rejectsWhatFailsOnlyBeyondTheSample() {
    // Up to 6 bits, 64 is 0.
    Synthesiser synthesiser = new Synthesiser("(bvult x t)", Goal.CONDITION);
    assertEquals(
        "(distinct t #x0)",
        synthesiser.solve(List.of(Grammar.parse("64 0")), Budget.unlimited()).orElseThrow().text());
    assertTrue(synthesiser.solve(List.of(Grammar.parse("64")), Budget.unlimited()).isEmpty());
  }

  @Test
  void explainsFaultyInput() {
    assertTrue(
        failure("(= (bvmul x y) t)").startsWith("literal:1:13: unknown"),
        failure("(= (bvmul x y) t)"));
    assertTrue(failure("(= s t)").contains("must contain x"));
    assertTrue(failure("(= (concat x s) (concat s t))").contains("may use only"));
    assertThrows(IllegalArgumentException.class, () -> Grammar.parse("bvadd plus"));
  }

  private static String failure(String literal) {
    return assertThrows(
            IllegalArgumentException.class, () -> new Synthesiser(literal, Goal.CONDITION))
        .getMessage();
  }
}
