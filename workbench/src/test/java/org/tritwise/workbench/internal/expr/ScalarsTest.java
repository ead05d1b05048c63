package org.tritwise.workbench.internal.expr;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tritwise.core.Model;
import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;

class ScalarsTest {
  @Test
  void agreeWithThePlainEvaluator() {
    Terms terms = new Terms();
    for (Op op : Scalars.ON_WORDS) {
      for (int width = 1; width <= 4; width++) {
        for (int pair = 0; pair < 1 << (2 * width); pair++) {
          int a = pair >> width;
          int b = pair & Scalars.mask(width);
          Term left = terms.constant(a, width);
          Term term =
              op == Op.NEG || op == Op.BV_NOT
                  ? terms.apply(op, left)
                  : terms.apply(op, left, terms.constant(b, width));
          assertEquals(
              Model.of(Map.of()).valueOf(term).longValue(),
              Scalars.apply(op, a, b, width),
              term::toString);
        }
      }
    }
  }
}
