package org.tritwise.ternary.internal.propagation;

import org.tritwise.core.BitVector;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Products;

/** The constant bits of a node, with the word-level propagator of each operator. */
record Bits(BitVector lo, BitVector hi) {
  /** A shift by an unknown distance joins the results of at most this many distances. */
  private static final int JOINED_DISTANCES = 65;

  static Bits of(BitVector value) {
    return new Bits(value, value);
  }

  static Bits free(int width) {
    return new Bits(BitVector.zero(width), BitVector.ones(width));
  }

  /** The leading bits that all values from min to max share. */
  static Bits covering(BitVector min, BitVector max) {
    BitVector varying = lowOnes(min.xor(max).bitLength(), min.width());
    return new Bits(min.and(varying.not()), min.or(varying));
  }

  boolean isFree() {
    return lo.isZero() && hi.isOnes();
  }

  Bits not() {
    return new Bits(hi.not(), lo.not());
  }

  Bits and(Bits other) {
    return new Bits(lo.and(other.lo), hi.and(other.hi));
  }

  Bits xor(Bits other) {
    return except(lo.xor(other.lo), unknown().or(other.unknown()));
  }

  /** A carry is constant wherever the least and the greatest sum agree on it. */
  Bits add(Bits other) {
    BitVector least = lo.add(other.lo);
    return except(least, least.xor(hi.add(other.hi)).or(unknown()).or(other.unknown()));
  }

  /** Constant low bits of the factors fix low bits of the product; their sizes fix high ones. */
  Bits multiply(Bits other, Meter meter) {
    int width = lo.width();
    int known =
        Math.min(
            unknown().trailingZeros() + other.hi.trailingZeros(),
            other.unknown().trailingZeros() + hi.trailingZeros());
    BitVector least = Products.multiply(lo, other.lo, meter);
    Bits low = except(least, BitVector.ones(width).shiftLeft(known));
    boolean fits = hi.bitLength() + other.hi.bitLength() <= width;
    return fits ? low.meet(covering(least, Products.multiply(hi, other.hi, meter))) : low;
  }

  Bits divide(Bits divisor, Meter meter) {
    return covering(Products.divide(lo, divisor.hi, meter), Products.divide(hi, divisor.lo, meter));
  }

  Bits remainder(Bits divisor) {
    if (divisor.hi.isZero() || hi.compareUnsigned(divisor.lo) < 0) {
      return this;
    }
    int length =
        divisor.lo.isZero() ? hi.bitLength() : Math.min(hi.bitLength(), divisor.hi.bitLength());
    return new Bits(BitVector.zero(lo.width()), lowOnes(length, lo.width()));
  }

  Bits shiftLeft(Bits distance) {
    return shift(distance, BitVector::shiftLeft, hi.trailingZeros());
  }

  Bits shiftRight(Bits distance) {
    return shift(distance, BitVector::shiftRight, hi.width() - hi.bitLength());
  }

  Bits shiftRightSigned(Bits distance) {
    int sign = lo.width() - 1;
    if (lo.bit(sign) == hi.bit(sign)) {
      return lo.bit(sign) ? not().shiftRight(distance).not() : shiftRight(distance);
    }
    int by = distance.lo.shiftDistance();
    return by == distance.hi.shiftDistance()
        ? new Bits(lo.shiftRightSigned(by), hi.shiftRightSigned(by))
        : free(lo.width());
  }

  Bits equalTo(Bits other) {
    Bits difference = xor(other);
    return truth(difference.hi.isZero(), difference.lo.isZero());
  }

  Bits lessThan(Bits other) {
    return truth(hi.compareUnsigned(other.lo) < 0, lo.compareUnsigned(other.hi) < 0);
  }

  Bits signedLessThan(Bits other) {
    Bits sign = of(BitVector.signedMinimum(lo.width()));
    return xor(sign).lessThan(other.xor(sign));
  }

  Bits concat(Bits low) {
    return new Bits(lo.concat(low.lo), hi.concat(low.hi));
  }

  Bits extract(int high, int low) {
    return new Bits(lo.extract(high, low), hi.extract(high, low));
  }

  Bits signExtend(int extraBits) {
    return new Bits(lo.signExtend(extraBits), hi.signExtend(extraBits));
  }

  Bits choose(Bits then, Bits otherwise) {
    return hi.isZero() ? otherwise : lo.isZero() ? then.join(otherwise) : then;
  }

  private interface Shifter {
    BitVector shift(BitVector value, int distance);
  }

  /** A logical shift; {@code zeros} counts the zeros at the end where it fills in. */
  private Bits shift(Bits distance, Shifter shifter, int zeros) {
    int width = lo.width();
    int least = distance.lo.shiftDistance();
    int greatest = distance.hi.shiftDistance();
    if (greatest - least > JOINED_DISTANCES) {
      return new Bits(BitVector.zero(width), shifter.shift(BitVector.ones(width), zeros + least));
    }
    Bits result = new Bits(shifter.shift(lo, greatest), shifter.shift(hi, greatest));
    for (int by = least; by < greatest; by++) {
      if ((by & ~distance.hi.longValue()) == 0 && (distance.lo.longValue() & ~by) == 0) {
        result = result.join(new Bits(shifter.shift(lo, by), shifter.shift(hi, by)));
      }
    }
    return result;
  }

  private Bits join(Bits other) {
    return new Bits(lo.and(other.lo), hi.or(other.hi));
  }

  private Bits meet(Bits other) {
    return new Bits(lo.or(other.lo), hi.and(other.hi));
  }

  private BitVector unknown() {
    return lo.xor(hi);
  }

  private static Bits except(BitVector value, BitVector unknown) {
    return new Bits(value.and(unknown.not()), value.or(unknown));
  }

  private static Bits truth(boolean always, boolean possibly) {
    return new Bits(BitVector.of(always ? 1 : 0, 1), BitVector.of(possibly ? 1 : 0, 1));
  }

  private static BitVector lowOnes(int count, int width) {
    return BitVector.ones(width).shiftRight(width - count);
  }
}
