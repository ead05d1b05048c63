package org.tritwise.ternary.internal.candidates;

import org.tritwise.core.internal.words.Arithmetic;
import org.tritwise.core.internal.words.Words;

/** {@link NarrowCandidates} for any width, on packed words. Arguments are never changed or kept. */
public final class WideCandidates {
  private final Choices choices;
  private final long[] lo;
  private final long[] hi;
  private final Range unsigned;

  /** Signed bounds with the sign bit flipped, so that they compare as unsigned. */
  private final Range biased;

  private final long[] excluded;
  private final long[] first;
  private final long[] last;
  private final long[] savedLow;
  private final long[] savedHigh;
  private final long[] newLeast;
  private final long[] newGreatest;
  private int width;
  private boolean excluding;

  private static final class Range {
    final long[] min;
    final long[] max;
    boolean applies;

    Range(int words) {
      min = new long[words];
      max = new long[words];
    }
  }

  public WideCandidates(Choices choices, int maxWidth) {
    int words = Words.count(maxWidth);
    this.choices = choices;
    lo = new long[words];
    hi = new long[words];
    unsigned = new Range(words);
    biased = new Range(words);
    excluded = new long[words];
    first = new long[words];
    last = new long[words];
    savedLow = new long[words];
    savedHigh = new long[words];
    newLeast = new long[words];
    newGreatest = new long[words];
  }

  public void reset(long[] lo, long[] hi, int width) {
    this.width = width;
    Words.copy(this.lo, lo, width);
    Words.copy(this.hi, hi, width);
    unsigned.applies = false;
    biased.applies = false;
    excluding = false;
  }

  public int width() {
    return width;
  }

  public boolean fix(long[] mask, long[] value) {
    int n = Words.count(width);
    for (int i = 0; i < n; i++) {
      if (conflicts(i, mask[i], value[i])) {
        return false;
      }
    }
    saveBits();
    for (int i = 0; i < n; i++) {
      fixWord(i, mask[i], value[i]);
    }
    return keepBitsIfAnyLeft();
  }

  /**
   * Keeps the values whose {@code length} bits from {@code at} are those of the source from {@code
   * from}.
   */
  public boolean fixField(int at, int length, long[] source, int from) {
    int end = Words.count(at + length);
    for (int i = at >>> 6; i < end; i++) {
      long value = Words.window(source, 64 * i - at + from, from + length);
      if (conflicts(i, fieldMask(i, at, length), value)) {
        return false;
      }
    }
    saveBits();
    for (int i = at >>> 6; i < end; i++) {
      fixWord(i, fieldMask(i, at, length), Words.window(source, 64 * i - at + from, from + length));
    }
    return keepBitsIfAnyLeft();
  }

  public boolean equalTo(long[] value) {
    return fixField(0, width, value, 0);
  }

  public boolean differentFrom(long[] value) {
    Words.copy(excluded, value, width);
    excluding = true;
    excluding = hasSegment();
    return excluding;
  }

  public boolean between(long[] least, long[] greatest) {
    return restrict(unsigned, least, greatest);
  }

  /** Keeps a range between two numbers that fit the width and are not negative. */
  public boolean between(int least, int greatest) {
    Words.set(newLeast, least, width);
    Words.set(newGreatest, greatest, width);
    return restrict(unsigned, newLeast, newGreatest);
  }

  /** Keeps the sign extensions of values that have the given width. */
  public boolean signExtendedFrom(int narrowWidth) {
    Words.set(newLeast, 0, width);
    Words.fill(newLeast, narrowWidth - 1, width - 1, true);
    Words.not(newGreatest, newLeast, width);
    return restrict(biased, newLeast, newGreatest);
  }

  public boolean below(long[] bound, boolean strict, boolean signed) {
    load(newGreatest, bound, signed);
    if (strict) {
      if (Words.isZero(newGreatest, width)) {
        return false;
      }
      Arithmetic.decrement(newGreatest, width);
    }
    Words.set(newLeast, 0, width);
    return restrict(signed ? biased : unsigned, newLeast, newGreatest);
  }

  public boolean above(long[] bound, boolean strict, boolean signed) {
    load(newLeast, bound, signed);
    if (strict) {
      if (Words.isOnes(newLeast, width)) {
        return false;
      }
      Arithmetic.increment(newLeast, width);
    }
    Words.setOnes(newGreatest, width);
    return restrict(signed ? biased : unsigned, newLeast, newGreatest);
  }

  public void least(long[] r) {
    findSegmentFrom(0);
    Words.copy(r, first, width);
  }

  public void greatest(long[] r) {
    findSegmentFrom(1);
    Words.copy(r, last, width);
  }

  public void pick(long[] r) {
    if (unsigned.applies || biased.applies) {
      findSegmentFrom(choices.below(2));
      Matching.between(r, lo, hi, first, last, choices, width);
    } else {
      for (int i = 0, n = Words.count(width); i < n; i++) {
        r[i] = (choices.bits() & hi[i]) | lo[i];
      }
    }
    if (dodges(r)) {
      pick(r);
    }
  }

  /**
   * Sets r to the member that keeps all free bits of the value, or else to an end of its segment.
   */
  public void pickKeeping(long[] r, long[] value) {
    Words.and(r, value, hi, width);
    Words.or(r, r, lo, width);
    findSegmentFrom(Words.bit(r, width - 1) ? 1 : 0);
    if (Words.compare(r, first, width) < 0) {
      Words.copy(r, first, width);
    } else if (Words.compare(r, last, width) > 0) {
      Words.copy(r, last, width);
    }
    if (dodges(r)) {
      pickKeeping(r, r);
    }
  }

  private boolean dodges(long[] value) {
    if (!excluding || !Words.equal(value, excluded, width)) {
      return false;
    }
    excluding = false;
    return choices.coin()
        ? below(value, true, false) || above(value, true, false)
        : above(value, true, false) || below(value, true, false);
  }

  private static long fieldMask(int word, int at, int length) {
    long mask = word == at >>> 6 ? -1L << at : -1L;
    return word == Words.count(at + length) - 1 ? mask & Words.topMask(at + length) : mask;
  }

  private boolean conflicts(int word, long mask, long value) {
    return (((value & ~hi[word]) | (~value & lo[word])) & mask) != 0;
  }

  private void fixWord(int word, long mask, long value) {
    lo[word] |= value & mask;
    hi[word] &= value | ~mask;
  }

  private boolean isBounded() {
    return unsigned.applies || biased.applies || excluding;
  }

  private void saveBits() {
    if (isBounded()) {
      Words.copy(savedLow, lo, width);
      Words.copy(savedHigh, hi, width);
    }
  }

  private boolean keepBitsIfAnyLeft() {
    if (!isBounded() || hasSegment()) {
      return true;
    }
    Words.copy(lo, savedLow, width);
    Words.copy(hi, savedHigh, width);
    return false;
  }

  private void load(long[] r, long[] bound, boolean signed) {
    Words.copy(r, bound, width);
    if (signed) {
      Words.flipBit(r, width - 1);
    }
  }

  private boolean restrict(Range range, long[] least, long[] greatest) {
    if (!range.applies) {
      Words.set(range.min, 0, width);
      Words.setOnes(range.max, width);
      range.applies = true;
    }
    Words.copy(savedLow, range.min, width);
    Words.copy(savedHigh, range.max, width);
    raise(range.min, least);
    lower(range.max, greatest);
    if (hasSegment()) {
      return true;
    }
    Words.copy(range.min, savedLow, width);
    Words.copy(range.max, savedHigh, width);
    return false;
  }

  private boolean hasSegment() {
    return findSegment(0) || (biased.applies && findSegment(1));
  }

  private void findSegmentFrom(int sign) {
    if (!findSegment(sign)) {
      findSegment(1 - sign);
    }
  }

  private boolean findSegment(int sign) {
    Words.set(first, 0, width);
    Words.setOnes(last, width);
    if (biased.applies) {
      Words.flipBit(sign == 0 ? first : last, width - 1);
      if (!clip(biased.min, biased.max)) {
        return false;
      }
      Words.flipBit(first, width - 1);
      Words.flipBit(last, width - 1);
    }
    if (!clip(lo, hi) || (unsigned.applies && !clip(unsigned.min, unsigned.max))) {
      return false;
    }
    Matching.ceiling(lo, hi, first, width);
    Matching.floor(lo, hi, last, width);
    int order = Words.compare(first, last, width);
    return order < 0 || (order == 0 && !(excluding && Words.equal(first, excluded, width)));
  }

  private boolean clip(long[] least, long[] greatest) {
    raise(first, least);
    lower(last, greatest);
    return Words.compare(first, last, width) <= 0;
  }

  private void raise(long[] r, long[] least) {
    if (Words.compare(r, least, width) < 0) {
      Words.copy(r, least, width);
    }
  }

  private void lower(long[] r, long[] greatest) {
    if (Words.compare(r, greatest, width) > 0) {
      Words.copy(r, greatest, width);
    }
  }
}
