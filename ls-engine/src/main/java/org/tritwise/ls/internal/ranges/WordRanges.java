package org.tritwise.ls.internal.ranges;

import static java.lang.Long.compareUnsigned;
import static java.lang.Long.divideUnsigned;

import org.tritwise.core.internal.words.Arithmetic;
import org.tritwise.core.internal.words.Words;

/** Narrows the result t and the operands of arithmetic and slicing by one another. */
final class WordRanges {
  private WordRanges() {}

  /** One direction of t = a + b. Since then ~a = ~t + b, it serves for the operands too. */
  static void add(Hulls h, int t, int a, int b) {
    long length = h.arcLength(a) + h.arcLength(b);
    if (compareUnsigned(length, h.arcLength(a)) >= 0) {
      h.keepArc(t, h.arcStart(a) + h.arcStart(b), length);
    }
    long least = h.lo(a) + h.lo(b);
    h.keepBits(t, ~(least ^ (h.hi(a) + h.hi(b))) & h.known(a) & h.known(b), least);
  }

  /** One direction of t = a · b, as far as the product cannot overflow. */
  static void multiply(Hulls h, int t, int a, int b) {
    if (fits(h.max(a), h.max(b), h.ones(t))) {
      h.keepRange(t, h.min(a) * h.min(b), h.max(a) * h.max(b));
      if (h.min(b) != 0) {
        long least = h.min(t) == 0 ? 0 : divideUnsigned(h.min(t) - 1, h.max(b)) + 1;
        h.keepRange(a, least, divideUnsigned(h.max(t), h.min(b)));
      }
    }
    long largest = h.ones(t) >>> 1;
    if (fits(magnitude(h, a), magnitude(h, b), largest)) {
      long p = h.signedMin(a) * h.signedMin(b);
      long q = h.signedMin(a) * h.signedMax(b);
      long r = h.signedMax(a) * h.signedMin(b);
      long s = h.signedMax(a) * h.signedMax(b);
      h.keepSignedRange(
          t, Math.min(Math.min(p, q), Math.min(r, s)), Math.max(Math.max(p, q), Math.max(r, s)));
      if (h.isFixed(b) && h.signedMin(b) > 0) {
        long factor = h.signedMin(b);
        h.keepSignedRange(
            a, -Math.floorDiv(-h.signedMin(t), factor), Math.floorDiv(h.signedMax(t), factor));
      }
    }
  }

  static void divide(Hulls h, int t, int a, int b) {
    if (h.min(b) == 0) {
      return;
    }
    h.keepRange(t, divideUnsigned(h.min(a), h.max(b)), divideUnsigned(h.max(a), h.min(b)));
    boolean bounded = h.max(t) != h.ones(t) && fits(h.max(t) + 1, h.max(b), h.ones(t));
    h.keepRange(a, h.min(t) * h.min(b), bounded ? (h.max(t) + 1) * h.max(b) - 1 : -1L);
  }

  static void remainder(Hulls h, int t, int a, int b) {
    h.keepRange(t, 0, h.max(a));
    h.keepRange(a, h.min(t), -1L);
    if (h.min(b) != 0) {
      h.keepRange(t, 0, h.max(b) - 1);
    }
  }

  static void concat(Hulls h, int t, int high, int low) {
    int shift = h.width(low);
    h.keepBits(t, h.known(high) << shift | h.known(low), h.lo(high) << shift | h.lo(low));
    h.keepRange(t, h.min(high) << shift | h.min(low), h.max(high) << shift | h.max(low));
    h.keepSignedRange(
        t, h.signedMin(high) << shift | h.min(low), h.signedMax(high) << shift | h.max(low));
    extract(h, high, t, shift);
    extract(h, low, t, 0);
  }

  static void extract(Hulls h, int t, int a, int low) {
    h.keepBits(t, h.known(a) >>> low, h.lo(a) >>> low);
    h.keepArc(t, h.min(a) >>> low, (h.max(a) >>> low) - (h.min(a) >>> low));
    h.keepArc(t, h.signedMin(a) >> low, (h.signedMax(a) >> low) - (h.signedMin(a) >> low));
    h.keepBits(a, h.known(t) << low, h.lo(t) << low);
    long below = (1L << low) - 1;
    long above = h.ones(a) & ~Words.topMask(low + h.width(t));
    if ((above & ~h.known(a)) == 0) {
      long prefix = h.lo(a) & above;
      h.keepRange(a, prefix | h.min(t) << low, prefix | h.max(t) << low | below);
    }
    if (above == 0) {
      h.keepSignedRange(a, h.signedMin(t) << low, h.signedMax(t) << low | below);
    }
  }

  static void signExtend(Hulls h, int t, int a) {
    h.keepSignedRange(t, h.signedMin(a), h.signedMax(a));
    h.keepBits(t, h.known(a), h.lo(a));
    extract(h, a, t, 0);
  }

  private static long magnitude(Hulls h, int literal) {
    long negative = Math.abs(h.signedMin(literal));
    long positive = Math.abs(h.signedMax(literal));
    return compareUnsigned(negative, positive) > 0 ? negative : positive;
  }

  private static boolean fits(long a, long b, long limit) {
    return Arithmetic.multiplyHigh(a, b) == 0 && compareUnsigned(a * b, limit) <= 0;
  }
}
