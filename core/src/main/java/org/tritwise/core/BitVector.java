package org.tritwise.core;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.tritwise.core.internal.words.Arithmetic;
import org.tritwise.core.internal.words.Words;

/**
 * An immutable string of bits with SMT-LIB's arithmetic. Bit 0 is the least significant. Operations
 * on two values throw {@link IllegalArgumentException} if their widths differ.
 */
public final class BitVector {
  private final int width;
  private final long[] words;

  private BitVector(int width) {
    if (width < 1) {
      throw new IllegalArgumentException("a width must be positive, but is " + width);
    }
    this.width = width;
    this.words = new long[Words.count(width)];
  }

  /** The value modulo 2^width, so -1 sets every bit at any width. */
  public static BitVector of(long value, int width) {
    BitVector r = new BitVector(width);
    Arrays.fill(r.words, value >> 63);
    r.words[0] = value;
    Words.trim(r.words, width);
    return r;
  }

  /** The value modulo 2^width. */
  public static BitVector of(BigInteger value, int width) {
    if (width <= 64 || value.bitLength() < 64) {
      return of(value.longValue(), width);
    }
    BitVector r = new BitVector(width);
    byte[] bytes = value.toByteArray();
    int fill = value.signum() < 0 ? 0xff : 0;
    for (int i = 0; i < 8 * r.words.length; i++) {
      long next = i < bytes.length ? bytes[bytes.length - 1 - i] & 0xff : fill;
      r.words[i / 8] |= next << (8 * (i % 8));
    }
    Words.trim(r.words, width);
    return r;
  }

  /** The low {@code width} bits of the words, least significant first; missing words are zero. */
  public static BitVector ofWords(long[] words, int width) {
    BitVector r = new BitVector(width);
    System.arraycopy(words, 0, r.words, 0, Math.min(words.length, r.words.length));
    Words.trim(r.words, width);
    return r;
  }

  /** The value with no bit set. */
  public static BitVector zero(int width) {
    return new BitVector(width);
  }

  /** The value with every bit set. */
  public static BitVector ones(int width) {
    return of(-1, width);
  }

  /** The value with only the sign bit set. */
  public static BitVector signedMinimum(int width) {
    BitVector r = new BitVector(width);
    Words.flipBit(r.words, width - 1);
    return r;
  }

  /** The number of bits. */
  public int width() {
    return width;
  }

  /** Whether the bit at the index is set. */
  public boolean bit(int index) {
    return Words.bit(words, Objects.checkIndex(index, width));
  }

  /** The low 64 bits, zero-extended. */
  public long longValue() {
    return words[0];
  }

  /** A copy of the 64-bit words, least significant first. */
  public long[] toWords() {
    return words.clone();
  }

  /** The value as an unsigned number. */
  public BigInteger toBigInteger() {
    if (words.length == 1 && words[0] >= 0) {
      return BigInteger.valueOf(words[0]);
    }
    ByteBuffer bytes = ByteBuffer.allocate(8 * words.length);
    for (int i = words.length - 1; i >= 0; i--) {
      bytes.putLong(words[i]);
    }
    return new BigInteger(1, bytes.array());
  }

  /** The value in two's complement. */
  public BigInteger toSignedBigInteger() {
    return bit(width - 1) ? not().toBigInteger().not() : toBigInteger();
  }

  /** Whether no bit is set. */
  public boolean isZero() {
    return Words.isZero(words, width);
  }

  /** Whether every bit is set. */
  public boolean isOnes() {
    return Words.isOnes(words, width);
  }

  /** The position of the highest set bit plus one; 0 for zero. */
  public int bitLength() {
    return Words.bitLength(words, width);
  }

  /** The position of the lowest set bit; the width for zero. */
  public int trailingZeros() {
    return Words.trailingZeros(words, width);
  }

  /** Compares as unsigned numbers. */
  public int compareUnsigned(BitVector other) {
    return Words.compare(words, wordsOf(other), width);
  }

  /** Compares in two's complement. */
  public int compareSigned(BitVector other) {
    return Words.compareSigned(words, wordsOf(other), width);
  }

  /** {@code bvnot}. */
  public BitVector not() {
    BitVector r = new BitVector(width);
    Words.not(r.words, words, width);
    return r;
  }

  /** {@code bvand}. */
  public BitVector and(BitVector other) {
    BitVector r = new BitVector(width);
    Words.and(r.words, words, wordsOf(other), width);
    return r;
  }

  /** {@code bvor}. */
  public BitVector or(BitVector other) {
    BitVector r = new BitVector(width);
    Words.or(r.words, words, wordsOf(other), width);
    return r;
  }

  /** {@code bvxor}. */
  public BitVector xor(BitVector other) {
    BitVector r = new BitVector(width);
    Words.xor(r.words, words, wordsOf(other), width);
    return r;
  }

  /** {@code bvneg}. */
  public BitVector negate() {
    BitVector r = not();
    Arithmetic.increment(r.words, width);
    return r;
  }

  /** {@code bvadd}. */
  public BitVector add(BitVector other) {
    BitVector r = new BitVector(width);
    Arithmetic.add(r.words, words, wordsOf(other), width);
    return r;
  }

  /** {@code bvsub}. */
  public BitVector subtract(BitVector other) {
    BitVector r = new BitVector(width);
    Arithmetic.subtract(r.words, words, wordsOf(other), width);
    return r;
  }

  /** {@code bvmul}. */
  public BitVector multiply(BitVector other) {
    BitVector r = new BitVector(width);
    Arithmetic.multiply(r.words, words, wordsOf(other), width, null);
    return r;
  }

  /** {@code bvudiv}: all ones for a zero divisor. */
  public BitVector divide(BitVector divisor) {
    BitVector r = new BitVector(width);
    Arithmetic.divide(r.words, new long[words.length], words, wordsOf(divisor), width, null);
    return r;
  }

  /** {@code bvurem}: this value for a zero divisor. */
  public BitVector remainder(BitVector divisor) {
    BitVector r = new BitVector(width);
    Arithmetic.divide(new long[words.length], r.words, words, wordsOf(divisor), width, null);
    return r;
  }

  /** {@code bvshl} by a distance that is not negative. */
  public BitVector shiftLeft(int distance) {
    BitVector r = new BitVector(width);
    Words.shiftLeft(r.words, words, clamp(distance), width);
    return r;
  }

  /** {@code bvlshr} by a distance that is not negative. */
  public BitVector shiftRight(int distance) {
    BitVector r = new BitVector(width);
    Words.shiftRight(r.words, words, clamp(distance), width);
    return r;
  }

  /** {@code bvashr} by a distance that is not negative. */
  public BitVector shiftRightSigned(int distance) {
    BitVector r = new BitVector(width);
    Words.shiftRightSigned(r.words, words, clamp(distance), width);
    return r;
  }

  /** The lesser of this unsigned value and the width: how far a shift by this value moves. */
  public int shiftDistance() {
    return Words.shiftDistance(words, width);
  }

  /** These bits above those of {@code low}, which may have any width. */
  public BitVector concat(BitVector low) {
    BitVector r = new BitVector(width + low.width);
    Words.concat(r.words, words, width, low.words, low.width);
    return r;
  }

  /** The bits from {@code high} down to {@code low}, both included. */
  public BitVector extract(int high, int low) {
    Objects.checkFromToIndex(low, high + 1, width);
    BitVector r = new BitVector(high - low + 1);
    Words.extract(r.words, r.width, words, low, width);
    return r;
  }

  /** This value under {@code extraBits} copies of its sign. */
  public BitVector signExtend(int extraBits) {
    BitVector r = new BitVector(width + notNegative(extraBits));
    Words.signExtend(r.words, r.width, words, width);
    return r;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof BitVector that
        && width == that.width
        && Arrays.equals(words, that.words);
  }

  @Override
  public int hashCode() {
    long hash = width;
    for (long word : words) {
      hash = (hash + word) * 0x9e37_79b9_7f4a_7c15L;
      hash ^= hash >>> 32;
    }
    return (int) hash;
  }

  /** The SMT-LIB literal: {@code #x…} if the width is a multiple of 4, or else {@code #b…}. */
  @Override
  public String toString() {
    int step = width % 4 == 0 ? 4 : 1;
    StringBuilder text = new StringBuilder(step == 4 ? "#x" : "#b");
    for (int at = width - step; at >= 0; at -= step) {
      text.append(Character.forDigit((int) (words[at >>> 6] >>> at & Words.topMask(step)), 16));
    }
    return text.toString();
  }

  private int clamp(int distance) {
    return Math.min(notNegative(distance), width);
  }

  private static int notNegative(int bits) {
    if (bits < 0) {
      throw new IllegalArgumentException("a number of bits must not be negative, but is " + bits);
    }
    return bits;
  }

  private long[] wordsOf(BitVector other) {
    if (other.width != width) {
      throw new IllegalArgumentException("widths differ: " + width + " and " + other.width);
    }
    return other.words;
  }
}
