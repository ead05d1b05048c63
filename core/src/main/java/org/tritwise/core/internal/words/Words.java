package org.tritwise.core.internal.words;

import java.util.Arrays;

/**
 * Bit-level operations on values packed into {@code long[]}, least significant word first.
 *
 * <p>A value of width w occupies the first {@link #count}(w) words of its array, and the unused
 * bits of the last of them are zero. The array may be longer, so one scratch array serves all
 * widths. Nothing here allocates. The result {@code r} may be an operand unless a method says
 * otherwise.
 */
public final class Words {
  private Words() {}

  public static int count(int width) {
    return (width + 63) >>> 6;
  }

  /** The used bits of the last word; for widths up to 64, the value with all bits set. */
  public static long topMask(int width) {
    return -1L >>> -width;
  }

  /** Clears the unused bits of the last word. */
  public static void trim(long[] r, int width) {
    r[count(width) - 1] &= topMask(width);
  }

  public static void copy(long[] r, long[] a, int width) {
    System.arraycopy(a, 0, r, 0, count(width));
  }

  /** Sets r to an unsigned number, truncated to the width. */
  public static void set(long[] r, long value, int width) {
    Arrays.fill(r, 1, count(width), 0L);
    r[0] = value;
    trim(r, width);
  }

  public static void setOnes(long[] r, int width) {
    Arrays.fill(r, 0, count(width), -1L);
    trim(r, width);
  }

  public static boolean bit(long[] a, int index) {
    return (a[index >>> 6] >>> index & 1) != 0;
  }

  public static void flipBit(long[] r, int index) {
    r[index >>> 6] ^= 1L << index;
  }

  /** Sets the bits from {@code from} up to but excluding {@code to}. */
  public static void fill(long[] r, int from, int to, boolean ones) {
    for (int at = from; at < to; at = (at | 63) + 1) {
      long mask = -1L << at;
      if (to <= (at | 63)) {
        mask &= topMask(to);
      }
      r[at >>> 6] = ones ? r[at >>> 6] | mask : r[at >>> 6] & ~mask;
    }
  }

  public static boolean isZero(long[] a, int width) {
    return trailingZeros(a, width) == width;
  }

  public static boolean isOnes(long[] a, int width) {
    int last = count(width) - 1;
    for (int i = 0; i < last; i++) {
      if (a[i] != -1L) {
        return false;
      }
    }
    return a[last] == topMask(width);
  }

  public static boolean equal(long[] a, long[] b, int width) {
    for (int i = 0, n = count(width); i < n; i++) {
      if (a[i] != b[i]) {
        return false;
      }
    }
    return true;
  }

  public static int compare(long[] a, long[] b, int width) {
    for (int i = count(width) - 1; i >= 0; i--) {
      if (a[i] != b[i]) {
        return Long.compareUnsigned(a[i], b[i]);
      }
    }
    return 0;
  }

  public static int compareSigned(long[] a, long[] b, int width) {
    int bySign = Boolean.compare(bit(b, width - 1), bit(a, width - 1));
    return bySign != 0 ? bySign : compare(a, b, width);
  }

  /** The position of the highest set bit plus one; 0 for zero. */
  public static int bitLength(long[] a, int width) {
    for (int i = count(width) - 1; i >= 0; i--) {
      if (a[i] != 0) {
        return 64 * i + 64 - Long.numberOfLeadingZeros(a[i]);
      }
    }
    return 0;
  }

  public static int trailingZeros(long[] a, int width) {
    for (int i = 0, n = count(width); i < n; i++) {
      if (a[i] != 0) {
        return 64 * i + Long.numberOfTrailingZeros(a[i]);
      }
    }
    return width;
  }

  /** The lesser of a and the width: how far a shift by a moves. */
  public static int shiftDistance(long[] a, int width) {
    return bitLength(a, width) > 31 ? width : (int) Math.min(a[0], width);
  }

  public static void not(long[] r, long[] a, int width) {
    for (int i = 0, n = count(width); i < n; i++) {
      r[i] = ~a[i];
    }
    trim(r, width);
  }

  public static void and(long[] r, long[] a, long[] b, int width) {
    for (int i = 0, n = count(width); i < n; i++) {
      r[i] = a[i] & b[i];
    }
  }

  public static void or(long[] r, long[] a, long[] b, int width) {
    for (int i = 0, n = count(width); i < n; i++) {
      r[i] = a[i] | b[i];
    }
  }

  public static void xor(long[] r, long[] a, long[] b, int width) {
    for (int i = 0, n = count(width); i < n; i++) {
      r[i] = a[i] ^ b[i];
    }
  }

  /** The 64 bits of a from position {@code from}, with zeros below and above the value. */
  public static long window(long[] a, int from, int width) {
    int index = from >> 6;
    int n = count(width);
    long low = index >= 0 && index < n ? a[index] : 0;
    if ((from & 63) == 0) {
      return low;
    }
    long high = index >= -1 && index + 1 < n ? a[index + 1] : 0;
    return low >>> from | high << -from;
  }

  public static void shiftLeft(long[] r, long[] a, int distance, int width) {
    for (int i = count(width) - 1; i >= 0; i--) {
      r[i] = window(a, 64 * i - distance, width);
    }
    trim(r, width);
  }

  public static void shiftRight(long[] r, long[] a, int distance, int width) {
    extract(r, width, a, distance, width);
  }

  /** Shifts right by a distance of at most the width, copying the sign. */
  public static void shiftRightSigned(long[] r, long[] a, int distance, int width) {
    boolean negative = bit(a, width - 1);
    shiftRight(r, a, distance, width);
    fill(r, width - distance, width, negative);
  }

  /** Sets r to {@code length} bits of a from position {@code from}, zero-extending a as needed. */
  public static void extract(long[] r, int length, long[] a, int from, int width) {
    for (int i = 0, n = count(length); i < n; i++) {
      r[i] = window(a, from + 64 * i, width);
    }
    trim(r, length);
  }

  /** Sets r, which must not be {@code low}, to the bits of {@code high} above those of low. */
  public static void concat(long[] r, long[] high, int highWidth, long[] low, int lowWidth) {
    for (int i = count(highWidth + lowWidth) - 1; i >= 0; i--) {
      r[i] = window(high, 64 * i - lowWidth, highWidth);
    }
    or(r, r, low, lowWidth);
  }

  public static void signExtend(long[] r, int length, long[] a, int width) {
    extract(r, length, a, 0, width);
    fill(r, width, length, bit(r, width - 1));
  }
}
