package org.tritwise.ternary.internal.operators;

import static java.lang.Long.divideUnsigned;

import org.tritwise.core.internal.words.Arithmetic;
import org.tritwise.core.internal.words.Words;

/**
 * s ÷ x = t.
 *
 * <p>Inverse: if t is all ones, x = 0, or x = 1 when s is all ones too; or else s ÷ (t + 1) < x ≤ s
 * ÷ t. Consistent: if t is all ones, x ≤ 1; or else 0 < x ≤ ones ÷ t.
 */
final class Divisor extends Operator {
  @Override
  public boolean keepInverses(NarrowQuery q) {
    long ones = q.x.ones();
    if (q.t == ones) {
      return q.x.between(0, q.s == ones ? 1 : 0);
    }
    return q.x.above(divideUnsigned(q.s, q.t + 1), true, false)
        && (q.t == 0 || q.x.between(0, divideUnsigned(q.s, q.t)));
  }

  @Override
  public boolean keepInverses(WideQuery q) {
    int width = q.resultWidth;
    if (Words.isOnes(q.t, width)) {
      return q.x.between(0, Words.isOnes(q.s, width) ? 1 : 0);
    }
    Words.copy(q.c, q.t, width);
    Arithmetic.increment(q.c, width);
    Arithmetic.divide(q.a, q.b, q.s, q.c, width, q.work);
    return q.x.above(q.a, true, false) && keepUpToQuotient(q, q.s);
  }

  @Override
  public boolean keepConsistent(NarrowQuery q) {
    long ones = q.x.ones();
    return q.t == ones
        ? q.x.between(0, 1)
        : q.x.between(1, q.t == 0 ? ones : divideUnsigned(ones, q.t));
  }

  @Override
  public boolean keepConsistent(WideQuery q) {
    int width = q.resultWidth;
    if (Words.isOnes(q.t, width)) {
      return q.x.between(0, 1);
    }
    Words.set(q.a, 0, width);
    Words.setOnes(q.c, width);
    return q.x.above(q.a, true, false) && keepUpToQuotient(q, q.c);
  }

  private static boolean keepUpToQuotient(WideQuery q, long[] dividend) {
    Arithmetic.divide(q.a, q.b, dividend, q.t, q.resultWidth, q.work);
    return q.x.below(q.a, false, false);
  }
}
