package org.tritwise.workbench.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.tritwise.core.Budget;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.workbench.internal.expr.Expr;
import org.tritwise.workbench.internal.expr.Exprs;
import org.tritwise.workbench.internal.expr.Generalisation;
import org.tritwise.workbench.internal.expr.Program;
import org.tritwise.workbench.internal.expr.Widths;
import org.tritwise.workbench.internal.study.ConditionStudy.Literal;

class ConditionalInversesTest {
  private static final int WIDTH = 8;

  @Test
  void eachSolvesItsLiteralWheneverAnythingDoes() {
    List<String> wrong = new ArrayList<>();
    int listed = 0;
    for (Literal literal : Literal.all()) {
      Terms terms = new Terms();
      Optional<Term> inverse =
          ConditionalInverses.of(literal.operation(), literal.relation(), WIDTH, terms);
      if (inverse.isPresent()) {
        listed++;
        Term claim =
            terms.implies(
                literal.at(terms, terms.variable("x", WIDTH)), literal.at(terms, inverse.get()));
        int width = leastFailingWidth(claim);
        if (width > 0) {
          wrong.add(literal + " at width " + width);
        }
      }
    }
    assertEquals(List.of(), wrong);
    assertEquals(133, listed);
  }

  private static int leastFailingWidth(Term claim) {
    Expr general = new Generalisation(new Exprs(), Widths.parameterAt(WIDTH)).of(claim);
    Meter meter = new Meter(Budget.unlimited());
    Program program = new Program(general, general.freeVariables(meter), meter);
    for (int width = 1; width <= 5; width++) {
      int mask = (1 << width) - 1;
      for (int all = 0; all < 1 << (3 * width); all++) {
        if (program.evaluate(width, all & mask, (all >> width) & mask, all >> (2 * width)) == 0) {
          return width;
        }
      }
    }
    return 0;
  }
}
