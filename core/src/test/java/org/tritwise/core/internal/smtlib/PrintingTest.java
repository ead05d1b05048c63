package org.tritwise.core.internal.smtlib;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tritwise.core.Op;
import org.tritwise.core.Sort;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;

class PrintingTest {
  private final Terms terms = new Terms();
  private final Term x = terms.variable("x", 8);

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"VARIABLE", "CONSTANT", "FORALL", "EXISTS"})
  void everyOperatorParsesBack(Op op) throws IOException {
    Term p = terms.variable("p", Sort.BOOL);
    Term[] operands =
        switch (op) {
          case NOT -> new Term[] {p};
          case AND, OR, XOR, IMPLIES -> new Term[] {p, terms.bool(true), terms.bool(false)};
          case ITE -> new Term[] {p, x, terms.constant(3, 8)};
          case BV_NOT, NEG, NEG_OVERFLOW -> new Term[] {x};
          default ->
              op.indexCount() > 0 ? new Term[] {x} : new Term[] {x, terms.variable("let", 8)};
        };
    Term term = terms.apply(op, Arrays.copyOf(new int[] {5, 2}, op.indexCount()), operands);
    assertSame(term, Reading.term(terms, term.toString()));
  }

  @Test
  void sharedTermsArePrintedOnce() throws IOException {
    Term sum = terms.add(x, x);
    assertEquals("(let ((?t1 (bvadd x x))) (bvmul ?t1 ?t1))", terms.mul(sum, sum).toString());
    for (int i = 0; i < 200; i++) {
      sum = terms.add(sum, sum);
    }
    assertTrue(sum.toString().length() < 10_000);
    assertSame(sum, Reading.term(terms, sum.toString()));
  }

  @Test
  void aLetNeverCapturesAVariable() throws IOException {
    Term shared = terms.neg(x);
    Term term = terms.apply(Op.ADD, shared, shared, terms.variable("?t1", 8));
    assertSame(term, Reading.term(terms, term.toString()));
  }

  @Test
  void aBoundVariableYieldsItsNameToAFreeOne() {
    Term bound = terms.freshVariable("x", x.sort());
    Term term = terms.exists(List.of(bound), terms.ult(x, bound));
    assertEquals("(exists ((x!1 (_ BitVec 8))) (bvult x x!1))", term.toString());
  }

  @Test
  void variablesOfOneNameAreToldApart() {
    assertEquals("(= x x!1)", terms.eq(x, terms.freshVariable("x", x.sort())).toString());
  }
}
