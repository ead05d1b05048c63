package org.tritwise.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class TermsTest {
  private final Terms terms = new Terms();
  private final Term x = terms.variable("x", 8);
  private final Term y = terms.variable("y", 8);

  @Test
  void sharesEqualStructureOnly() {
    assertSame(terms.add(x, y), terms.add(terms.variable("x", 8), y));
    assertSame(terms.constant(-1, 8), terms.constant(511, 8));
    assertNotSame(terms.extract(x, 3, 0), terms.extract(x, 4, 1));
    assertNotSame(terms.bool(true), terms.constant(1, 1));
    assertNotSame(x, terms.variable("x", 9));
    assertNotSame(x, terms.freshVariable("x", x.sort()));
  }

  @Test
  void substitutionLeavesBoundVariablesAlone() {
    Term closed = terms.forall(List.of(x), terms.ule(x, y));
    assertSame(closed, terms.substitute(closed, Map.of(x, terms.constant(1, 8))));
    Term both = terms.and(terms.eq(x, y), closed);
    assertEquals(
        "(and (= y y) (forall ((x (_ BitVec 8))) (bvule x y)))",
        terms.substitute(both, Map.of(x, y)).toString());
  }

  @Test
  void substitutionAvoidsCapture() {
    Term result = terms.substitute(terms.exists(List.of(x), terms.ult(x, y)), Map.of(y, x));
    assertNotSame(x, result.operand(0));
    assertSame(terms.ult(result.operand(0), x), result.operand(1));
  }

  @Test
  void printsSharedTermsInsideTheirQuantifier() {
    Term open = terms.add(x, terms.neg(y));
    Term formula = terms.forall(List.of(x), terms.ule(terms.mul(open, open), terms.neg(y)));
    assertEquals(
        "(let ((?t1 (bvneg y))) (forall ((x (_ BitVec 8)))"
            + " (let ((?t2 (bvadd x ?t1))) (bvule (bvmul ?t2 ?t2) ?t1))))",
        formula.toString());
  }

  @Test
  void letsGoOfUnreachableTermsAndKeepsSharingTheRest() {
    Term kept = terms.add(x, y);
    WeakReference<Term> dropped = new WeakReference<>(terms.mul(x, y));
    for (int round = 0; round < 10 && dropped.get() != null; round++) {
      for (int i = 1000 * round; i < 1000 * (round + 1); i++) {
        assertSame(terms.constant(i, 32), terms.constant(i, 32));
      }
      System.gc();
    }
    assertNull(dropped.get());
    assertSame(kept, terms.add(x, y));
  }

  @Test
  void evaluationStopsWhenItsBudgetIsCancelled() {
    Term sum = x;
    for (int i = 0; i < 10_000; i++) {
      sum = terms.add(sum, y);
    }
    List<Term> formulas = List.of(terms.eq(sum, x));
    Budget outer = Budget.unlimited();
    Budget budget = Budget.builder().within(outer).build();
    assertEquals(Optional.of(true), Model.of(Map.of()).satisfiesAll(formulas, budget));
    outer.cancel();
    assertEquals(Optional.empty(), Model.of(Map.of()).satisfiesAll(formulas, budget));
  }

  @Test
  void substitutesAllAtOnce() {
    assertSame(terms.sub(y, x), terms.substitute(terms.sub(x, y), Map.of(x, y, y, x)));
  }

  @Test
  void eachBinaryMethodAppliesTheOperatorOfItsName() throws ReflectiveOperationException {
    int checked = 0;
    for (Method method : Terms.class.getMethods()) {
      if (Arrays.equals(method.getParameterTypes(), new Class<?>[] {Term.class, Term.class})) {
        String name = method.getName().toLowerCase(Locale.ROOT);
        String symbol =
            switch (name) {
              case "eq" -> "=";
              case "implies" -> "=>";
              case "xor", "concat" -> name;
              default -> name.startsWith("bv") ? name : "bv" + name;
            };
        Sort sort = name.equals("xor") || name.equals("implies") ? Sort.BOOL : x.sort();
        Object term = method.invoke(terms, terms.variable("a", sort), terms.variable("b", sort));
        assertEquals("(" + symbol + " a b)", term.toString());
        checked++;
      }
    }
    assertEquals(26, checked);
  }

  @Test
  void emptyJunctionsAreTheirNeutralValues() {
    assertSame(terms.bool(true), terms.and());
    assertSame(terms.bool(false), terms.or());
  }

  @Test
  void namesTheCauseOfIllTypedTerms() {
    assertRefused(
        "bvadd needs operands of one sort, but has (_ BitVec 8) and (_ BitVec 4)",
        () -> terms.add(x, terms.constant(1, 4)));
    assertRefused("and needs Bool as operand 1, but has (_ BitVec 8)", () -> terms.and(x));
    assertRefused(
        "bvnot needs a bit-vector as operand 1, but has Bool", () -> terms.bvNot(terms.bool(true)));
    assertRefused("extract cannot take bits 8 down to 0 of 8 bits", () -> terms.extract(x, 8, 0));
    assertRefused("bvudiv takes 2 operands, but has 3", () -> terms.apply(Op.UDIV, x, x, x));
    assertRefused(
        "a width must be from 1 to 4194304, but is 2147483655",
        () -> terms.zeroExtend(x, Integer.MAX_VALUE));
    assertRefused("the term was made by another Terms", () -> new Terms().neg(x));
  }

  @Test
  void aModelEvaluatesAnyTermAndReadsMissingVariablesAsZero() {
    Model model = Model.of(Map.of(x, BitVector.of(-7, 8)));
    assertEquals(BitVector.of(-3, 8), model.valueOf(terms.sdiv(x, terms.constant(2, 8))));
    assertEquals(BitVector.zero(8), model.valueOf(y));
    assertThrows(IllegalArgumentException.class, () -> model.satisfies(x));
    assertThrows(IllegalArgumentException.class, () -> Model.of(Map.of(x, BitVector.zero(9))));
  }

  private static void assertRefused(String message, Executable construction) {
    assertEquals(message, assertThrows(IllegalArgumentException.class, construction).getMessage());
  }
}
