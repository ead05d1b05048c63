package org.tritwise.ternary.internal.candidates;

import static java.lang.Long.compareUnsigned;

import org.tritwise.core.internal.words.Words;

/**
 * A shrinking, never empty set of values of up to 64 bits: those that match constant bits, lie in
 * an unsigned and a signed range, and differ from one excluded value.
 *
 * <p>A method that restricts the set returns false, and changes nothing, if no value would be left.
 * The set is examined in segments: one if it has no signed range, or else one for each sign.
 */
public final class NarrowCandidates {
  private final Choices choices;
  private int width;
  private long ones;
  private long lo;
  private long hi;

  /** Whether any of the fields below restricts the set. */
  private boolean bounded;

  private long min;
  private long max;

  /** Signed bounds with the sign bit flipped, so that they compare as unsigned. */
  private long biasedMin;

  private long biasedMax;
  private boolean excluding;
  private long excluded;

  /** The ends of the segment that {@link #findSegment} last found. */
  private long first;

  private long last;

  public NarrowCandidates(Choices choices) {
    this.choices = choices;
  }

  /** Starts again from all values that match a valid domain. */
  public void reset(long lo, long hi, int width) {
    this.width = width;
    this.ones = Words.topMask(width);
    this.lo = lo;
    this.hi = hi;
    bounded = false;
    excluding = false;
    min = 0;
    max = ones;
    biasedMin = 0;
    biasedMax = ones;
  }

  /** Adds ranges that are known to leave a value; the signed one with its sign bits flipped. */
  public void setRanges(long min, long max, long biasedMin, long biasedMax) {
    this.min = min;
    this.max = max;
    this.biasedMin = biasedMin;
    this.biasedMax = biasedMax;
    bounded = true;
  }

  public long lo() {
    return lo;
  }

  public long hi() {
    return hi;
  }

  public int width() {
    return width;
  }

  public long ones() {
    return ones;
  }

  /** Keeps the values that agree with {@code value} on the bits of the mask. */
  public boolean fix(long mask, long value) {
    long oldLo = lo;
    long oldHi = hi;
    lo |= value & mask & ones;
    hi &= value | ~mask;
    if ((lo & ~hi) == 0 && (!bounded || hasSegment())) {
      return true;
    }
    lo = oldLo;
    hi = oldHi;
    return false;
  }

  /** Keeps the one value, of which only the width's bits are read. */
  public boolean equalTo(long value) {
    return fix(ones, value);
  }

  /** Removes one value. A set can exclude only one. */
  public boolean differentFrom(long value) {
    excluded = value;
    excluding = true;
    bounded = true;
    excluding = hasSegment();
    return excluding;
  }

  /** Keeps an unsigned range, both ends included. */
  public boolean between(long least, long greatest) {
    long oldMin = min;
    long oldMax = max;
    min = greater(min, least);
    max = lesser(max, greatest);
    bounded = true;
    if (hasSegment()) {
      return true;
    }
    min = oldMin;
    max = oldMax;
    return false;
  }

  /** Keeps a signed range, both ends included. */
  public boolean betweenSigned(long least, long greatest) {
    long oldMin = biasedMin;
    long oldMax = biasedMax;
    biasedMin = greater(biasedMin, least ^ signBit());
    biasedMax = lesser(biasedMax, greatest ^ signBit());
    bounded = true;
    if (hasSegment()) {
      return true;
    }
    biasedMin = oldMin;
    biasedMax = oldMax;
    return false;
  }

  /** Keeps the values up to the bound, which is left out if {@code strict}. */
  public boolean below(long bound, boolean strict, boolean signed) {
    long least = signed ? signBit() : 0;
    if (strict && bound == least) {
      return false;
    }
    long greatest = strict ? (bound - 1) & ones : bound;
    return signed ? betweenSigned(least, greatest) : between(least, greatest);
  }

  /** Keeps the values from the bound, which is left out if {@code strict}. */
  public boolean above(long bound, boolean strict, boolean signed) {
    long greatest = signed ? ones >>> 1 : ones;
    if (strict && bound == greatest) {
      return false;
    }
    long least = strict ? (bound + 1) & ones : bound;
    return signed ? betweenSigned(least, greatest) : between(least, greatest);
  }

  /** The least member, taking no account of an excluded value. */
  public long least() {
    findSegmentFrom(0);
    return first;
  }

  /** The greatest member, taking no account of an excluded value. */
  public long greatest() {
    findSegmentFrom(1);
    return last;
  }

  /** Like {@link #least}, in the signed order. */
  public long leastSigned() {
    return findHalf(1) || findHalf(0) ? first : 0;
  }

  /** Like {@link #greatest}, in the signed order. */
  public long greatestSigned() {
    return findHalf(0) || findHalf(1) ? last : 0;
  }

  /** A random member: uniform within a segment, and each segment as likely as the other. */
  public long pick() {
    if (!bounded) {
      return lo == hi ? lo : (choices.bits() & hi) | lo;
    }
    findSegmentFrom(choices.below(2));
    long value = Matching.between(lo, hi, first, last, choices);
    return dodges(value) ? pick() : value;
  }

  /** The member that keeps all free bits of the value or, failing that, the closest to it. */
  public long pickKeeping(long value) {
    long kept = (value & hi) | lo;
    return !bounded ? kept : pickClosest(kept);
  }

  /** The member at the least distance from the value, counting around the ends of the range. */
  public long pickClosest(long value) {
    long best = 0;
    boolean found = false;
    for (int sign = 0; sign < (hasSignedRange() ? 2 : 1); sign++) {
      if (findSegment(sign)) {
        boolean inside = compareUnsigned(first, value) <= 0 && compareUnsigned(value, last) <= 0;
        long up = inside ? Matching.ceiling(lo, hi, value) : first;
        long down = inside ? Matching.floor(lo, hi, value) : last;
        long closer = closer(value, up, down);
        best = found ? closer(value, best, closer) : closer;
        found = true;
      }
    }
    return dodges(best) ? pickClosest(value) : best;
  }

  private long closer(long value, long a, long b) {
    long toA = lesser((a - value) & ones, (value - a) & ones);
    long toB = lesser((b - value) & ones, (value - b) & ones);
    return compareUnsigned(toA, toB) <= 0 ? a : b;
  }

  /** If the value is the excluded one, keeps one side of it and returns true. */
  private boolean dodges(long value) {
    if (!excluding || value != excluded) {
      return false;
    }
    excluding = false;
    return choices.coin()
        ? below(value, true, false) || above(value, true, false)
        : above(value, true, false) || below(value, true, false);
  }

  private boolean hasSegment() {
    return findSegment(0) || (hasSignedRange() && findSegment(1));
  }

  private void findSegmentFrom(int sign) {
    if (!findSegment(sign)) {
      findSegment(1 - sign);
    }
  }

  private boolean findSegment(int sign) {
    return hasSignedRange() ? findHalf(sign) : findWithin(lo, hi);
  }

  private boolean findHalf(int sign) {
    long biasedStart = sign == 0 ? signBit() : 0;
    long biasedFrom = greater(biasedMin, biasedStart);
    long biasedTo = lesser(biasedMax, biasedStart | ones >>> 1);
    return compareUnsigned(biasedFrom, biasedTo) <= 0
        && findWithin(greater(lo, biasedFrom ^ signBit()), lesser(hi, biasedTo ^ signBit()));
  }

  private boolean findWithin(long least, long greatest) {
    long from = greater(min, least);
    long to = lesser(max, greatest);
    if (compareUnsigned(from, to) > 0) {
      return false;
    }
    first = Matching.ceiling(lo, hi, from);
    last = Matching.floor(lo, hi, to);
    return compareUnsigned(first, last) < 0 || (first == last && !(excluding && first == excluded));
  }

  private boolean hasSignedRange() {
    return biasedMin != 0 || biasedMax != ones;
  }

  private long signBit() {
    return 1L << (width - 1);
  }

  private static long lesser(long a, long b) {
    return Math.min(a ^ Long.MIN_VALUE, b ^ Long.MIN_VALUE) ^ Long.MIN_VALUE;
  }

  private static long greater(long a, long b) {
    return Math.max(a ^ Long.MIN_VALUE, b ^ Long.MIN_VALUE) ^ Long.MIN_VALUE;
  }
}
