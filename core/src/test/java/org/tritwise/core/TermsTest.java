package org.tritwise.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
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
  void substitutesAllAtOnce() {
    assertSame(terms.sub(y, x), terms.substitute(terms.sub(x, y), Map.of(x, y, y, x)));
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
