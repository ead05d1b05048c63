package org.tritwise.ternary.internal.operators;

import static java.lang.Long.compareUnsigned;
import static java.lang.Long.remainderUnsigned;

import org.tritwise.core.internal.words.Arithmetic;
import org.tritwise.core.internal.words.Words;

/**
 * x mod s = t.
 *
 * <p>Inverse: for s = 0, x = t; or else t < s and x = k·s + t, with k found by bounded search.
 * Consistent: x = t, or x > 2·t.
 */
final class RemainderDividend extends Operator {
  /** How rarely a consistent value is t itself, when larger ones exist. */
  private static final int EXACT_ODDS = 8;

  @Override
  public boolean keepInverses(NarrowQuery q) {
    if (q.s == 0) {
      return q.x.equalTo(q.t);
    }
    if (compareUnsigned(q.t, q.s) >= 0 || !q.x.between(q.t, q.x.ones())) {
      return false;
    }
    long least = solutionUpTo(q, q.x.least());
    long greatest = solutionUpTo(q, q.x.greatest());
    long start = solutionUpTo(q, q.x.pick());
    long value = start;
    for (int step = 0; step < SEARCH_STEPS; step++) {
      if (q.x.equalTo(value)) {
        return true;
      }
      value = value == greatest ? least : value + q.s;
      if (value == start) {
        return false;
      }
    }
    return q.x.equalTo(q.t);
  }

  @Override
  public boolean keepInverses(WideQuery q) {
    int width = q.resultWidth;
    if (Words.isZero(q.s, width)) {
      return q.x.equalTo(q.t);
    }
    if (Words.compare(q.t, q.s, width) >= 0 || !q.x.above(q.t, false, false)) {
      return false;
    }
    long[] least = q.c;
    long[] greatest = q.d;
    long[] value = q.e;
    q.x.least(least);
    roundDownToSolution(q, least);
    q.x.greatest(greatest);
    q.x.pick(value);
    roundDownToSolution(q, value);
    for (int step = 0; step < SEARCH_STEPS; step++) {
      if (q.x.equalTo(value)) {
        return true;
      }
      if (Arithmetic.add(value, value, q.s, width) || Words.compare(value, greatest, width) > 0) {
        Words.copy(value, least, width);
      }
    }
    return q.x.equalTo(q.t);
  }

  @Override
  public boolean keepConsistent(NarrowQuery q) {
    boolean doubles = q.t >>> (q.resultWidth - 1) == 0;
    return (q.choices.oneIn(EXACT_ODDS) && q.x.equalTo(q.t))
        || (doubles && q.x.above(2 * q.t, true, false))
        || q.x.equalTo(q.t);
  }

  @Override
  public boolean keepConsistent(WideQuery q) {
    boolean doubles = !Arithmetic.add(q.a, q.t, q.t, q.resultWidth);
    return (q.choices.oneIn(EXACT_ODDS) && q.x.equalTo(q.t))
        || (doubles && q.x.above(q.a, true, false))
        || q.x.equalTo(q.t);
  }

  private static long solutionUpTo(NarrowQuery q, long value) {
    return value - remainderUnsigned(value - q.t, q.s);
  }

  private static void roundDownToSolution(WideQuery q, long[] value) {
    int width = q.resultWidth;
    Arithmetic.subtract(q.b, value, q.t, width);
    Arithmetic.divide(q.a, q.b, q.b, q.s, width, q.work);
    Arithmetic.subtract(value, value, q.b, width);
  }
}
