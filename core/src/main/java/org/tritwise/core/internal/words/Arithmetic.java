package org.tritwise.core.internal.words;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic modulo 2^width on packed words, under the conventions of {@link Words}. Products and
 * quotients take quadratic time, and report their {@code work} so that a budget can end them.
 */
public final class Arithmetic {
  private static final long LOW_HALF = 0xffff_ffffL;
  private static final int ROWS_PER_REPORT = 16;

  private Arithmetic() {}

  /** Returns whether the unsigned sum overflowed. */
  public static boolean add(long[] r, long[] a, long[] b, int width) {
    long carry = 0;
    int n = Words.count(width);
    for (int i = 0; i < n; i++) {
      long sum = a[i] + b[i] + carry;
      carry = carryOf(a[i], b[i], sum);
      r[i] = sum;
    }
    boolean overflow = carry != 0 || (r[n - 1] & ~Words.topMask(width)) != 0;
    Words.trim(r, width);
    return overflow;
  }

  /** Returns whether a was less than b. */
  public static boolean subtract(long[] r, long[] a, long[] b, int width) {
    long carry = 1;
    for (int i = 0, n = Words.count(width); i < n; i++) {
      long sum = a[i] + ~b[i] + carry;
      carry = carryOf(a[i], ~b[i], sum);
      r[i] = sum;
    }
    Words.trim(r, width);
    return carry == 0;
  }

  public static void increment(long[] r, int width) {
    for (int i = 0, n = Words.count(width); i < n; i++) {
      if (++r[i] != 0) {
        break;
      }
    }
    Words.trim(r, width);
  }

  public static void decrement(long[] r, int width) {
    for (int i = 0, n = Words.count(width); i < n; i++) {
      if (r[i]-- != 0) {
        break;
      }
    }
    Words.trim(r, width);
  }

  /** Sets r, which must be neither operand, to a·b. Returns whether the product overflowed. */
  public static boolean multiply(
      long[] r, long[] a, long[] b, int width, @Nullable LongConsumer work) {
    int n = Words.count(width);
    int bWords = Words.count(Words.bitLength(b, width));
    boolean overflow = false;
    Words.set(r, 0, width);
    for (int i = 0; i < n; i++) {
      report(i, bWords, work);
      if (a[i] != 0) {
        int length = Math.min(bWords, n - i);
        long carry = addMultiple(r, i, b, length, a[i]);
        if (i + length < n) {
          r[i + length] = carry;
        } else {
          overflow |= carry != 0 || length < bWords;
        }
      }
    }
    overflow |= (r[n - 1] & ~Words.topMask(width)) != 0;
    Words.trim(r, width);
    return overflow;
  }

  /**
   * Unsigned long division with SMT-LIB's results for a zero divisor: all ones, and a. The results
   * must differ from each other and from b; only the remainder may be a.
   */
  public static void divide(
      long[] quotient,
      long[] remainder,
      long[] a,
      long[] b,
      int width,
      @Nullable LongConsumer work) {
    Words.copy(remainder, a, width);
    int divisorBits = Words.bitLength(b, width);
    if (divisorBits == 0) {
      Words.setOnes(quotient, width);
      return;
    }
    Words.set(quotient, 0, width);
    int n = Words.count(width);
    int length = Words.count(divisorBits);
    long leading = Words.window(b, divisorBits - 64, width);
    for (int j = Words.count(Words.bitLength(remainder, width)) - length; j >= 0; j--) {
      report(j, length, work);
      // An estimate from the divisor's leading 64 bits is at most 2 too large (Knuth, 4.3.1).
      long high = Words.window(remainder, 64 * j + divisorBits, width);
      long low = Words.window(remainder, 64 * j + divisorBits - 64, width);
      long digit = high == leading ? -1L : divideTwoWords(high, low, leading);
      long top = j + length < n ? remainder[j + length] : 0;
      top -= subtractMultiple(remainder, j, b, length, digit);
      while (top != 0) {
        top += addMultiple(remainder, j, b, length, 1);
        digit--;
      }
      if (j + length < n) {
        remainder[j + length] = 0;
      }
      quotient[j] = digit;
    }
  }

  /** Sets r, which must be neither operand, to the x with x·odd = t. Destroys t. */
  public static void divideByOdd(
      long[] r, long[] t, long[] odd, int width, @Nullable LongConsumer work) {
    long inverse = inverseOfOdd(odd[0]);
    for (int i = 0, n = Words.count(width); i < n; i++) {
      report(i, n - i, work);
      r[i] = t[i] * inverse;
      subtractMultiple(t, i, odd, n - i, r[i]);
    }
    Words.trim(r, width);
  }

  /** The inverse modulo 2^64, by Newton steps that each double the correct low bits. */
  public static long inverseOfOdd(long odd) {
    long inverse = (3 * odd) ^ 2;
    for (int correctBits = 5; correctBits < 64; correctBits *= 2) {
      inverse *= 2 - odd * inverse;
    }
    return inverse;
  }

  /** The upper word of the unsigned 128-bit product. */
  public static long multiplyHigh(long a, long b) {
    return Math.multiplyHigh(a, b) + (a >> 63 & b) + (b >> 63 & a);
  }

  private static void report(int row, long length, @Nullable LongConsumer work) {
    if ((row + 1) % ROWS_PER_REPORT == 0 && work != null) {
      work.accept(ROWS_PER_REPORT * length);
    }
  }

  private static long carryOf(long a, long b, long sum) {
    return ((a & b) | ((a | b) & ~sum)) >>> 63;
  }

  private static long addMultiple(long[] r, int offset, long[] b, int length, long factor) {
    long carry = 0;
    for (int i = 0; i < length; i++) {
      long product = b[i] * factor;
      long low = product + carry;
      long sum = r[offset + i] + low;
      carry =
          multiplyHigh(b[i], factor)
              + carryOf(product, carry, low)
              + carryOf(r[offset + i], low, sum);
      r[offset + i] = sum;
    }
    return carry;
  }

  private static long subtractMultiple(long[] r, int offset, long[] b, int length, long factor) {
    long borrow = 0;
    for (int i = 0; i < length; i++) {
      long product = b[i] * factor;
      long low = product + borrow;
      long difference = r[offset + i] - low;
      borrow =
          multiplyHigh(b[i], factor)
              + carryOf(product, borrow, low)
              + carryOf(difference, low, r[offset + i]);
      r[offset + i] = difference;
    }
    return borrow;
  }

  /** (high·2^64 + low) / divisor, for a divisor above high whose top bit is set. */
  private static long divideTwoWords(long high, long low, long divisor) {
    long upper = divideThreeHalves(high, low >>> 32, divisor);
    long rest = (high << 32 | low >>> 32) - upper * divisor;
    return upper << 32 | divideThreeHalves(rest, low & LOW_HALF, divisor);
  }

  private static long divideThreeHalves(long high, long half, long divisor) {
    long leading = divisor >>> 32;
    long digit = Math.min(Long.divideUnsigned(high, leading), LOW_HALF);
    long rest = high - digit * leading;
    while (rest >>> 32 == 0
        && Long.compareUnsigned(digit * (divisor & LOW_HALF), rest << 32 | half) > 0) {
      digit--;
      rest += leading;
    }
    return digit;
  }
}
