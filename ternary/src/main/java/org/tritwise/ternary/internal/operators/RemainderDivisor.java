package org.tritwise.ternary.internal.operators;

import static java.lang.Long.compareUnsigned;
import static java.lang.Long.divideUnsigned;
import static java.lang.Long.remainderUnsigned;

import org.tritwise.core.internal.words.Arithmetic;
import org.tritwise.core.internal.words.Words;

/**
 * s mod x = t.
 *
 * <p>Inverse: for s = t, any consistent x; or else s > t, and x > t divides s - t. To find those is
 * to factor, so the search tries one random x, and the factorings with a small factor. Consistent:
 * x = 0, or x > t.
 */
final class RemainderDivisor extends Operator {
  /** How rarely a consistent value is zero, when larger ones exist. */
  private static final int ZERO_ODDS = 8;

  @Override
  public boolean keepInverses(NarrowQuery q) {
    if (q.s == q.t) {
      return keepConsistent(q);
    }
    long multiple = q.s - q.t;
    if (compareUnsigned(q.s, q.t) < 0 || !q.x.between(q.t + 1, multiple)) {
      return false;
    }
    long guess = q.x.pick();
    if (remainderUnsigned(multiple, guess) == 0) {
      return q.x.equalTo(guess);
    }
    int factors = smallFactors(Long.SIZE - Long.numberOfLeadingZeros(multiple));
    for (int i = 0, start = q.choices.below(factors); i < factors; i++) {
      long factor = (start + i) % factors + 1L;
      long cofactor = divideUnsigned(multiple, factor);
      if (cofactor * factor == multiple
          && ((q.choices.coin() && q.x.equalTo(factor))
              || q.x.equalTo(cofactor)
              || q.x.equalTo(factor))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean keepInverses(WideQuery q) {
    int width = q.resultWidth;
    if (Words.equal(q.s, q.t, width)) {
      return keepConsistent(q);
    }
    long[] multiple = q.c;
    long[] factor = q.d;
    if (Arithmetic.subtract(multiple, q.s, q.t, width)
        || !q.x.above(q.t, true, false)
        || !q.x.below(multiple, false, false)) {
      return false;
    }
    q.x.pick(factor);
    if (divides(q, factor, multiple)) {
      return q.x.equalTo(factor);
    }
    int factors = smallFactors(Words.bitLength(multiple, width));
    for (int i = 0, start = q.choices.below(factors); i < factors; i++) {
      Words.set(factor, (start + i) % factors + 1L, width);
      if (divides(q, factor, multiple)
          && ((q.choices.coin() && q.x.equalTo(factor))
              || q.x.equalTo(q.a)
              || q.x.equalTo(factor))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean keepConsistent(NarrowQuery q) {
    return (q.choices.oneIn(ZERO_ODDS) && q.x.between(0, 0))
        || q.x.above(q.t, true, false)
        || q.x.between(0, 0);
  }

  @Override
  public boolean keepConsistent(WideQuery q) {
    return (q.choices.oneIn(ZERO_ODDS) && q.x.between(0, 0))
        || q.x.above(q.t, true, false)
        || q.x.between(0, 0);
  }

  /** How many factors from 1 to try: up to the square root of a number of that length. */
  private static int smallFactors(int bitLength) {
    return Math.min(SEARCH_STEPS, (1 << Math.min((bitLength + 1) / 2, 30)) - 1);
  }

  /** Leaves the cofactor in the scratch value a. */
  private static boolean divides(WideQuery q, long[] factor, long[] multiple) {
    Arithmetic.divide(q.a, q.b, multiple, factor, q.resultWidth, q.work);
    return Words.isZero(q.b, q.resultWidth);
  }
}
