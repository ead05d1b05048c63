package org.tritwise.ls.internal.ranges;

import static java.lang.Long.compareUnsigned;

import java.util.SplittableRandom;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.words.Words;
import org.tritwise.ls.internal.circuit.Circuit;
import org.tritwise.ls.internal.circuit.Domains;
import org.tritwise.ternary.internal.candidates.Choices;
import org.tritwise.ternary.internal.candidates.NarrowCandidates;

/**
 * What is known so far of each narrow literal: constant bits, an unsigned and a signed range, each
 * kept as tight as the other two allow. A restriction that would leave no value is not made, only
 * noted.
 */
final class Hulls {
  private final Circuit circuit;
  private final long[] lo;
  private final long[] min;

  /** Sign-extended to 64 bits. */
  private final long[] signedMin;

  private final NarrowCandidates x = new NarrowCandidates(new Choices(new SplittableRandom(0)));

  /** The number of restrictions that had an effect. */
  private int changes;

  private boolean contradictory;

  /** For each gate, {@link #changes} after the last restriction on it. */
  private final int[] changedAt;

  Hulls(Circuit circuit, Domains domains, Meter meter) {
    this.circuit = circuit;
    lo = domains.lo.narrow.clone();
    min = lo.clone();
    signedMin = new long[lo.length];
    changedAt = new int[circuit.size()];
    for (int literal = 0; literal < lo.length; literal++) {
      meter.tick();
      signedMin[literal] = signed(literal, lo[literal] | (hi(literal) & sign(literal)));
    }
  }

  void writeTo(Domains domains, Meter meter) {
    for (int literal = 0; literal < lo.length; literal++) {
      meter.tick();
      if (changedAt[literal >> 1] > 0) {
        long biased = (signedMin[literal] & ones(literal)) ^ sign(literal);
        domains.set(literal, lo[literal], min[literal], biased, lo[literal ^ 1]);
      }
    }
  }

  boolean isContradictory() {
    return contradictory;
  }

  int changes() {
    return changes;
  }

  int changedAt(int gate) {
    return changedAt[gate];
  }

  int width(int literal) {
    return circuit.width(literal >> 1);
  }

  long ones(int literal) {
    return Words.topMask(width(literal));
  }

  long lo(int literal) {
    return lo[literal];
  }

  long hi(int literal) {
    return lo[literal ^ 1] ^ ones(literal);
  }

  /** The mask of the constant bits. */
  long known(int literal) {
    return lo[literal] | lo[literal ^ 1];
  }

  long min(int literal) {
    return min[literal];
  }

  long max(int literal) {
    return min[literal ^ 1] ^ ones(literal);
  }

  long signedMin(int literal) {
    return signedMin[literal];
  }

  long signedMax(int literal) {
    return ~signedMin[literal ^ 1];
  }

  boolean isFixed(int literal) {
    return known(literal) == ones(literal);
  }

  /** The start of the shorter of the two ranges, seen as an arc on the circle of values. */
  long arcStart(int literal) {
    return arcLength(literal) == max(literal) - min(literal) ? min(literal) : signedMin(literal);
  }

  /** How far that arc's end lies from its start. */
  long arcLength(int literal) {
    long unsigned = max(literal) - min(literal);
    long signed = signedMax(literal) - signedMin(literal);
    return compareUnsigned(unsigned, signed) <= 0 ? unsigned : signed;
  }

  boolean areDisjoint(int a, int b) {
    return ((lo(a) & ~hi(b)) | (lo(b) & ~hi(a))) != 0
        || compareUnsigned(max(a), min(b)) < 0
        || compareUnsigned(max(b), min(a)) < 0
        || signedMax(a) < signedMin(b)
        || signedMax(b) < signedMin(a);
  }

  void keepTrue(int literal) {
    keepBits(literal, 1, 1);
  }

  void keepBits(int literal, long mask, long value) {
    if ((mask & ones(literal) & (~known(literal) | (value ^ lo(literal)))) != 0) {
      store(literal, load(literal).fix(mask, value));
    }
  }

  void keepRange(int literal, long least, long greatest) {
    if (compareUnsigned(least, min(literal)) > 0 || compareUnsigned(greatest, max(literal)) < 0) {
      store(literal, load(literal).between(least, greatest));
    }
  }

  /** The limits are signed 64-bit numbers, and may lie outside the literal's own range. */
  void keepSignedRange(int literal, long least, long greatest) {
    long from = Math.max(least, signedMin(literal));
    long to = Math.min(greatest, signedMax(literal));
    if (from > to) {
      contradictory = true;
    } else if (from != signedMin(literal) || to != signedMax(literal)) {
      store(literal, load(literal).betweenSigned(from & ones(literal), to & ones(literal)));
    }
  }

  /** Keeps the values that lie at most {@code length} after the start, modulo the width. */
  void keepArc(int literal, long start, long length) {
    if (compareUnsigned(length, ones(literal)) >= 0) {
      return;
    }
    long from = start & ones(literal);
    long to = (start + length) & ones(literal);
    // An arc that passes the end of an order is two ranges, and helps if one of them is ruled out.
    boolean wraps = compareUnsigned(from, to) > 0;
    keepRange(
        literal,
        !wraps || compareUnsigned(to, min(literal)) < 0 ? from : 0,
        !wraps || compareUnsigned(from, max(literal)) > 0 ? to : -1L);
    from = signed(literal, from);
    to = signed(literal, to);
    keepSignedRange(
        literal,
        from <= to || to < signedMin(literal) ? from : Long.MIN_VALUE,
        from <= to || from > signedMax(literal) ? to : Long.MAX_VALUE);
  }

  /** Keeps what lies within the hull of two other literals, which may be the same. */
  void keepEither(int literal, int a, int b) {
    keepBits(literal, (lo(a) & lo(b)) | ~(hi(a) | hi(b)), lo(a));
    keepRange(
        literal,
        compareUnsigned(min(a), min(b)) < 0 ? min(a) : min(b),
        compareUnsigned(max(a), max(b)) > 0 ? max(a) : max(b));
    keepSignedRange(
        literal, Math.min(signedMin(a), signedMin(b)), Math.max(signedMax(a), signedMax(b)));
  }

  private NarrowCandidates load(int literal) {
    long ones = ones(literal);
    long sign = sign(literal);
    x.reset(lo(literal), hi(literal), width(literal));
    x.setRanges(
        min(literal),
        max(literal),
        (signedMin(literal) & ones) ^ sign,
        (signedMax(literal) & ones) ^ sign);
    return x;
  }

  private void store(int literal, boolean anyLeft) {
    if (!anyLeft) {
      contradictory = true;
      return;
    }
    long ones = ones(literal);
    long least = x.least();
    long greatest = x.greatest();
    long shared = least == greatest ? ones : ~(-1L >>> Long.numberOfLeadingZeros(least ^ greatest));
    lo[literal] = x.lo() | (least & shared);
    lo[literal ^ 1] = (~x.hi() | (~least & shared)) & ones;
    min[literal] = least;
    min[literal ^ 1] = greatest ^ ones;
    signedMin[literal] = signed(literal, x.leastSigned());
    signedMin[literal ^ 1] = ~signed(literal, x.greatestSigned());
    changedAt[literal >> 1] = ++changes;
  }

  private long sign(int literal) {
    return 1L << (width(literal) - 1);
  }

  private long signed(int literal, long value) {
    return value << -width(literal) >> -width(literal);
  }
}
