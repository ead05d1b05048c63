package org.tritwise.core.internal.util;

import java.math.BigInteger;
import java.util.function.LongConsumer;

/**
 * {@link BigInteger}'s products and quotients in pieces of a few milliseconds at most. Each piece
 * is reported as work, so that a budget can end the whole.
 */
public final class LargeIntegers {
  private static final int PIECE_BITS = 1 << 15;

  /** A quotient from operands cut to its own length and this much more is at most 1 too large. */
  private static final int GUARD_BITS = 8;

  /** The quotient is rounded towards zero, and the remainder has the dividend's sign. */
  public record Division(BigInteger quotient, BigInteger remainder) {}

  private LargeIntegers() {}

  /** By Karatsuba's method, if both factors are long. */
  public static BigInteger multiply(BigInteger a, BigInteger b, LongConsumer work) {
    if (a.bitLength() < b.bitLength()) {
      return multiply(b, a, work);
    }
    work.accept(a.bitLength() / Long.SIZE);
    if (a.bitLength() <= PIECE_BITS || b.bitLength() <= Long.SIZE) {
      return a.multiply(b);
    }
    int half = a.bitLength() / 2;
    BigInteger aHigh = a.shiftRight(half);
    BigInteger aLow = low(a, half);
    if (b.bitLength() <= half) {
      return multiply(aHigh, b, work).shiftLeft(half).add(multiply(aLow, b, work));
    }
    BigInteger bHigh = b.shiftRight(half);
    BigInteger bLow = low(b, half);
    BigInteger highs = multiply(aHigh, bHigh, work);
    BigInteger lows = multiply(aLow, bLow, work);
    BigInteger mixed = multiply(aHigh.add(aLow), bHigh.add(bLow), work).subtract(highs.add(lows));
    return highs.shiftLeft(half).add(mixed).shiftLeft(half).add(lows);
  }

  /** The divisor must not be zero. */
  public static Division divide(BigInteger a, BigInteger b, LongConsumer work) {
    Division plain = divideMagnitudes(a.abs(), b.abs(), work);
    return new Division(
        a.signum() == b.signum() ? plain.quotient() : plain.quotient().negate(),
        a.signum() < 0 ? plain.remainder().negate() : plain.remainder());
  }

  private static Division divideMagnitudes(BigInteger a, BigInteger b, LongConsumer work) {
    work.accept(a.bitLength() / Long.SIZE);
    int quotientBits = a.bitLength() - b.bitLength();
    if (a.bitLength() <= PIECE_BITS || quotientBits < 0) {
      BigInteger[] both = a.divideAndRemainder(b);
      return new Division(both[0], both[1]);
    }
    int cut = b.bitLength() - quotientBits - GUARD_BITS;
    if (cut > 0) {
      BigInteger guess = divideMagnitudes(a.shiftRight(cut), b.shiftRight(cut), work).quotient();
      BigInteger rest = a.subtract(multiply(guess, b, work));
      return rest.signum() < 0
          ? new Division(guess.subtract(BigInteger.ONE), rest.add(b))
          : new Division(guess, rest);
    }
    int half = quotientBits / 2;
    Division upper = divideMagnitudes(a.shiftRight(half), b, work);
    Division lower = divideMagnitudes(upper.remainder().shiftLeft(half).or(low(a, half)), b, work);
    return new Division(upper.quotient().shiftLeft(half).or(lower.quotient()), lower.remainder());
  }

  private static BigInteger low(BigInteger value, int bits) {
    return value.subtract(value.shiftRight(bits).shiftLeft(bits));
  }
}
