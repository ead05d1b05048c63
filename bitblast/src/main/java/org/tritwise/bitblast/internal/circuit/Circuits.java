package org.tritwise.bitblast.internal.circuit;

import static org.tritwise.bitblast.internal.aig.Aig.FALSE;
import static org.tritwise.bitblast.internal.aig.Aig.TRUE;

import java.util.Arrays;
import org.tritwise.bitblast.internal.aig.Aig;
import org.tritwise.core.BitVector;

/**
 * Circuits of linear size. A word is an array of literals, least significant first, and is never
 * changed once built. Unsigned comparisons extend the shorter word with zeros.
 */
public final class Circuits {
  private final Aig aig;

  public Circuits(Aig aig) {
    this.aig = aig;
  }

  public static int[] constant(BitVector value) {
    int[] word = new int[value.width()];
    for (int i = 0; i < word.length; i++) {
      word[i] = value.bit(i) ? TRUE : FALSE;
    }
    return word;
  }

  /** The least value of a word: its constant ones. */
  public static BitVector value(int[] word) {
    long[] packed = new long[(word.length + 63) / 64];
    for (int i = 0; i < word.length; i++) {
      packed[i / 64] |= word[i] == TRUE ? 1L << i : 0;
    }
    return BitVector.ofWords(packed, word.length);
  }

  /** The length of the word without its leading constant zeros. */
  public static int significantBits(int[] word) {
    int length = word.length;
    while (length > 0 && word[length - 1] == FALSE) {
      length--;
    }
    return length;
  }

  public static int unknownBits(int[] word) {
    int count = 0;
    for (int literal : word) {
      count += Aig.isConstant(literal) ? 0 : 1;
    }
    return count;
  }

  public static int[] not(int[] a) {
    int[] result = new int[a.length];
    for (int i = 0; i < a.length; i++) {
      result[i] = a[i] ^ 1;
    }
    return result;
  }

  public static int[] concat(int[] high, int[] low) {
    int[] result = Arrays.copyOf(low, low.length + high.length);
    System.arraycopy(high, 0, result, low.length, high.length);
    return result;
  }

  public static int[] signExtend(int[] a, int width) {
    int[] result = Arrays.copyOf(a, width);
    Arrays.fill(result, a.length, width, a[a.length - 1]);
    return result;
  }

  public int[] inputs(int width) {
    int[] word = new int[width];
    for (int i = 0; i < width; i++) {
      word[i] = aig.input();
    }
    return word;
  }

  public int[] and(int[] a, int[] b) {
    int[] result = new int[a.length];
    for (int i = 0; i < a.length; i++) {
      result[i] = aig.and(a[i], b[i]);
    }
    return result;
  }

  public int[] xor(int[] a, int[] b) {
    int[] result = new int[a.length];
    for (int i = 0; i < a.length; i++) {
      result[i] = aig.xor(a[i], b[i]);
    }
    return result;
  }

  public int[] ite(int condition, int[] then, int[] otherwise) {
    int[] result = new int[then.length];
    for (int i = 0; i < then.length; i++) {
      result[i] = aig.ite(condition, then[i], otherwise[i]);
    }
    return result;
  }

  public int[] add(int[] a, int[] b, int carryIn) {
    int[] result = new int[a.length];
    int last = a.length - 1;
    int carry = carryIn;
    for (int i = 0; i < last; i++) {
      int next = aig.majority(a[i], b[i], carry);
      result[i] = aig.sum(a[i], b[i], carry);
      carry = next;
    }
    result[last] = aig.xor(aig.xor(a[last], b[last]), carry);
    return result;
  }

  public int[] subtract(int[] a, int[] b) {
    return add(a, not(b), TRUE);
  }

  public int[] negate(int[] a) {
    return subtract(new int[a.length], a);
  }

  public int isZero(int[] a) {
    return equal(a, new int[0]);
  }

  public int equal(int[] a, int[] b) {
    int all = TRUE;
    for (int i = Math.max(a.length, b.length) - 1; i >= 0 && all != FALSE; i--) {
      all = aig.and(all, aig.xor(bit(a, i), bit(b, i)) ^ 1);
    }
    return all;
  }

  /** The borrow of a - b, which shares its gates with that subtraction. */
  public int less(int[] a, int[] b) {
    int borrow = FALSE;
    for (int i = 0; i < Math.max(a.length, b.length); i++) {
      borrow = aig.majority(bit(a, i) ^ 1, bit(b, i), borrow);
    }
    return borrow;
  }

  public int atMost(int[] a, int[] b) {
    return less(b, a) ^ 1;
  }

  public int lessSigned(int[] a, int[] b) {
    int sign = a.length - 1;
    return aig.majority(a[sign], b[sign] ^ 1, less(Arrays.copyOf(a, sign), Arrays.copyOf(b, sign)));
  }

  /** For each position up to and including the width, whether a bit from there upwards is set. */
  public int[] anyFrom(int[] a) {
    int[] any = new int[a.length + 1];
    for (int i = a.length - 1; i >= 0; i--) {
      any[i] = aig.or(a[i], any[i + 1]);
    }
    return any;
  }

  private static int bit(int[] word, int index) {
    return index < word.length ? word[index] : FALSE;
  }
}
