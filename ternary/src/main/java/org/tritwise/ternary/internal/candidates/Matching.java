package org.tritwise.ternary.internal.candidates;

import org.tritwise.core.internal.words.Arithmetic;
import org.tritwise.core.internal.words.Words;

/** Finds values that match the constant bits of a valid domain {@code <lo,hi>}, without search. */
final class Matching {
  private Matching() {}

  /**
   * The least match from m upwards, for m ≤ hi. Above the highest mismatch m can stay; the lowest
   * bit from there that may go from 0 to 1 does so, and everything below it drops to lo.
   */
  static long ceiling(long lo, long hi, long m) {
    long mismatch = (lo & ~m) | (m & ~hi);
    if (mismatch == 0) {
      return m;
    }
    long pivot = Long.lowestOneBit(~m & hi & -Long.highestOneBit(mismatch));
    return (m & -pivot) | pivot | (lo & (pivot - 1));
  }

  /** The greatest match from m downwards, for m ≥ lo. */
  static long floor(long lo, long hi, long m) {
    return ~ceiling(~hi, ~lo, ~m);
  }

  /** Replaces m by its ceiling. */
  static void ceiling(long[] lo, long[] hi, long[] m, int width) {
    round(lo, hi, m, 0, width);
  }

  /** Replaces m by its floor. */
  static void floor(long[] lo, long[] hi, long[] m, int width) {
    round(hi, lo, m, -1L, width);
  }

  /** The ceiling, with every word read and written through an exclusive or with {@code flip}. */
  private static void round(long[] lo, long[] hi, long[] m, long flip, int width) {
    int i = Words.count(width);
    long mismatch = 0;
    while (mismatch == 0) {
      if (--i < 0) {
        return;
      }
      mismatch = ((lo[i] ^ flip) & ~(m[i] ^ flip)) | ((m[i] ^ flip) & ~(hi[i] ^ flip));
    }
    long raisable = ~(m[i] ^ flip) & (hi[i] ^ flip) & -Long.highestOneBit(mismatch);
    while (raisable == 0) {
      i++;
      raisable = ~(m[i] ^ flip) & (hi[i] ^ flip);
    }
    long pivot = Long.lowestOneBit(raisable);
    m[i] = ((m[i] ^ pivot) & -pivot) | (lo[i] & (pivot - 1));
    System.arraycopy(lo, 0, m, 0, i);
  }

  /**
   * A uniform match between two matches. The free bits form a counter: carries and borrows pass
   * over the constant bits between them, so an offset can be drawn and added in place.
   */
  static long between(long lo, long hi, long first, long last, Choices choices) {
    long free = lo ^ hi;
    long span = ((last & free) - (first & free)) & free;
    if (span == 0) {
      return first;
    }
    long drawable = free & (-1L >>> Long.numberOfLeadingZeros(span));
    long offset;
    do {
      offset = choices.bits() & drawable;
    } while (Long.compareUnsigned(offset, span) > 0);
    return (((first | ~free) + offset) & free) | lo;
  }

  /** Sets r to a uniform match between two matches, which it destroys. */
  static void between(
      long[] r, long[] lo, long[] hi, long[] first, long[] last, Choices choices, int width) {
    int n = Words.count(width);
    long[] span = last;
    Arithmetic.subtract(span, last, first, width);
    for (int i = 0; i < n; i++) {
      span[i] &= lo[i] ^ hi[i];
      first[i] |= ~(lo[i] ^ hi[i]);
    }
    int spanBits = Words.bitLength(span, width);
    do {
      for (int i = 0; i < n; i++) {
        r[i] = choices.bits() & (lo[i] ^ hi[i]);
      }
      Words.fill(r, spanBits, width, false);
    } while (Words.compare(r, span, width) > 0);
    Arithmetic.add(r, r, first, width);
    Words.and(r, r, hi, width);
    Words.or(r, r, lo, width);
  }
}
