package org.tritwise.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tritwise.core.internal.words.Arithmetic;

class BitVectorTest {
  /** Words that drive carries and the corrections of long division. */
  private static final long[] EDGES = {
    0, 1, -1, -2, Long.MIN_VALUE, Long.MAX_VALUE, 1L << 32, 0xffff_ffffL, 0x8000_0000_ffff_ffffL
  };

  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 32, 63, 64, 65, 127, 128, 129, 192, 257, 1000})
  void arithmeticAgreesWithBigInteger(int width) {
    for (int i = 0; i < 4000; i++) {
      BitVector x = draw(width);
      BitVector y = draw(width);
      BigInteger a = x.toBigInteger();
      BigInteger b = y.toBigInteger();
      assertValue(a.add(b), x.add(y));
      assertValue(a.subtract(b), x.subtract(y));
      assertValue(a.negate(), x.negate());
      assertValue(a.multiply(b), x.multiply(y));
      assertValue(b.signum() == 0 ? BigInteger.ONE.negate() : a.divide(b), x.divide(y));
      assertValue(b.signum() == 0 ? a : a.mod(b), x.remainder(y));
      assertEquals(a.compareTo(b), Integer.signum(x.compareUnsigned(y)));
      assertEquals(
          signed(a, width).compareTo(signed(b, width)), Integer.signum(x.compareSigned(y)));
      long[] r = x.toWords();
      assertEquals(
          a.add(b).bitLength() > width, Arithmetic.add(r, x.toWords(), y.toWords(), width));
      assertEquals(
          a.multiply(b).bitLength() > width,
          Arithmetic.multiply(r, x.toWords(), y.toWords(), width, null));
      if (y.bit(0)) {
        Arithmetic.divideByOdd(r, x.toWords(), y.toWords(), width, null);
        assertValue(
            a.multiply(b.modInverse(BigInteger.ONE.shiftLeft(width))), BitVector.ofWords(r, width));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 32, 63, 64, 65, 127, 128, 129, 192, 257, 1000})
  void bitOperationsAgreeWithBigInteger(int width) {
    for (int i = 0; i < 2000; i++) {
      BitVector x = draw(width);
      BitVector y = draw(width);
      BitVector tail = draw(1 + random.nextInt(130));
      BigInteger a = x.toBigInteger();
      int by = random.nextInt(width + 3);
      int low = random.nextInt(width);
      assertValue(a.not(), x.not());
      assertValue(a.and(y.toBigInteger()), x.and(y));
      assertValue(a.or(y.toBigInteger()), x.or(y));
      assertValue(a.xor(y.toBigInteger()), x.xor(y));
      assertValue(a.shiftLeft(by), x.shiftLeft(by));
      assertValue(a.shiftRight(by), x.shiftRight(by));
      assertValue(signed(a, width).shiftRight(by), x.shiftRightSigned(by));
      assertValue(signed(a, width), x.signExtend(by));
      assertValue(a.shiftRight(low), x.extract(random.nextInt(low, width), low));
      assertValue(a.shiftLeft(tail.width()).or(tail.toBigInteger()), x.concat(tail));
      assertEquals(a.bitLength(), x.bitLength());
      assertEquals(a.signum() == 0 ? width : a.getLowestSetBit(), x.trailingZeros());
      assertEquals(a.min(BigInteger.valueOf(width)).intValue(), x.shiftDistance());
      assertEquals(signed(a, width), x.toSignedBigInteger());
      assertEquals(x, BitVector.of(signed(a, width), width));
      assertEquals(a, new BigInteger(x.toString().substring(2), width % 4 == 0 ? 16 : 2));
    }
  }

  @Test
  void worksAtAMillionBits() {
    int width = 1 << 20;
    BitVector third = BitVector.ones(width).divide(BitVector.of(3, width));
    assertEquals("#x" + "5".repeat(width / 4), third.toString());
    assertEquals(BitVector.ones(width), third.multiply(BitVector.of(3, width)));
  }

  @Test
  void refusesMismatchedWidthsAndNegativeDistances() {
    assertThrows(IllegalArgumentException.class, () -> BitVector.zero(0));
    assertThrows(IllegalArgumentException.class, () -> BitVector.zero(8).add(BitVector.zero(9)));
    assertThrows(IllegalArgumentException.class, () -> BitVector.zero(8).shiftLeft(-1));
    assertThrows(IndexOutOfBoundsException.class, () -> BitVector.zero(8).extract(8, 0));
  }

  private BitVector draw(int width) {
    long[] words = new long[1 + random.nextInt((width + 63) / 64)];
    for (int i = 0; i < words.length; i++) {
      words[i] =
          random.nextInt(3) == 0
              ? random.nextLong() >>> random.nextInt(64)
              : EDGES[random.nextInt(EDGES.length)];
    }
    return BitVector.ofWords(words, width);
  }

  private static BigInteger signed(BigInteger value, int width) {
    return value.testBit(width - 1) ? value.subtract(BigInteger.ONE.shiftLeft(width)) : value;
  }

  private static void assertValue(BigInteger expected, BitVector actual) {
    assertEquals(expected.mod(BigInteger.ONE.shiftLeft(actual.width())), actual.toBigInteger());
  }
}
