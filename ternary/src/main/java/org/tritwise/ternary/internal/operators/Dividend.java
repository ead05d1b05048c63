package org.tritwise.ternary.internal.operators;

import static java.lang.Long.compareUnsigned;
import static java.lang.Long.divideUnsigned;

import org.tritwise.core.internal.words.Arithmetic;
import org.tritwise.core.internal.words.Words;

/**
 * x ÷ s = t.
 *
 * <p>Inverse: for s = 0, t is all ones; or else s·t ≤ x < s·t + s without overflow. Consistent: t
 * is all ones, or t = 0 and x is not all ones, or x is an inverse for some s, found by bounded
 * search.
 */
final class Dividend extends Operator {
  @Override
  public boolean keepInverses(NarrowQuery q) {
    if (q.s == 0) {
      return q.t == q.x.ones();
    }
    boolean fits =
        Arithmetic.multiplyHigh(q.s, q.t) == 0 && compareUnsigned(q.s * q.t, q.x.ones()) <= 0;
    return fits && keepWindow(q, q.s);
  }

  @Override
  public boolean keepInverses(WideQuery q) {
    if (Words.isZero(q.s, q.resultWidth)) {
      return Words.isOnes(q.t, q.resultWidth);
    }
    return !Arithmetic.multiply(q.a, q.s, q.t, q.resultWidth, q.work) && keepWindow(q, q.s, q.a);
  }

  @Override
  public boolean keepConsistent(NarrowQuery q) {
    long ones = q.x.ones();
    if (q.t == ones || q.t == 0) {
      return q.t == ones || q.x.differentFrom(ones);
    }
    if (!q.x.between(q.t, ones)) {
      return false;
    }
    long greatestDivisor = divideUnsigned(q.x.greatest(), q.t);
    long start = divideUnsigned(q.x.pick(), q.t);
    long divisor = start;
    for (int step = 0; step < SEARCH_STEPS; step++) {
      if (keepWindow(q, divisor)) {
        return true;
      }
      divisor = divisor == greatestDivisor ? 1 : divisor + 1;
      if (divisor == start) {
        return false;
      }
    }
    return q.x.equalTo(q.t);
  }

  @Override
  public boolean keepConsistent(WideQuery q) {
    int width = q.resultWidth;
    if (Words.isOnes(q.t, width)) {
      return true;
    }
    if (Words.isZero(q.t, width)) {
      Words.setOnes(q.a, width);
      return q.x.differentFrom(q.a);
    }
    if (!q.x.above(q.t, false, false)) {
      return false;
    }
    long[] product = q.a;
    long[] divisor = q.c;
    long[] greatest = q.d;
    q.x.greatest(greatest);
    q.x.pick(product);
    Arithmetic.divide(divisor, q.b, product, q.t, width, q.work);
    Arithmetic.subtract(product, product, q.b, width);
    for (int step = 0; step < SEARCH_STEPS; step++) {
      if (keepWindow(q, divisor, product)) {
        return true;
      }
      Arithmetic.increment(divisor, width);
      if (Arithmetic.add(product, product, q.t, width)
          || Words.compare(product, greatest, width) > 0) {
        Words.set(divisor, 1, width);
        Words.copy(product, q.t, width);
      }
    }
    return q.x.equalTo(q.t);
  }

  private static boolean keepWindow(NarrowQuery q, long divisor) {
    long least = divisor * q.t;
    long greatest = least + divisor - 1;
    return q.x.between(least, compareUnsigned(greatest, least) < 0 ? -1L : greatest);
  }

  private static boolean keepWindow(WideQuery q, long[] divisor, long[] product) {
    int width = q.resultWidth;
    Words.copy(q.b, divisor, width);
    Arithmetic.decrement(q.b, width);
    if (Arithmetic.add(q.b, q.b, product, width)) {
      Words.setOnes(q.b, width);
    }
    return q.x.between(product, q.b);
  }
}
