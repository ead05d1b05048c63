package org.tritwise.core.internal.node;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.words.Arithmetic;
import org.tritwise.core.internal.words.Words;

/**
 * {@link BitVector}'s products and quotients, reporting their work so that a budget can end them.
 * At the greatest width one takes seconds.
 */
public final class Products {
  /** Up to here an operation takes microseconds, and copying its words would show. */
  private static final int QUICK_WIDTH = 1024;

  private Products() {}

  public static BitVector multiply(BitVector a, BitVector b, @Nullable LongConsumer work) {
    if (a.width() <= QUICK_WIDTH) {
      return a.multiply(b);
    }
    long[] product = wordsLike(a);
    Arithmetic.multiply(product, a.toWords(), b.toWords(), a.width(), work);
    return BitVector.ofWords(product, a.width());
  }

  public static BitVector divide(BitVector a, BitVector b, @Nullable LongConsumer work) {
    return a.width() <= QUICK_WIDTH ? a.divide(b) : longDivision(a, b, true, work);
  }

  public static BitVector remainder(BitVector a, BitVector b, @Nullable LongConsumer work) {
    return a.width() <= QUICK_WIDTH ? a.remainder(b) : longDivision(a, b, false, work);
  }

  /** The x with x·odd = value. */
  public static BitVector divideByOdd(BitVector value, BitVector odd, LongConsumer work) {
    long[] quotient = wordsLike(value);
    Arithmetic.divideByOdd(quotient, value.toWords(), odd.toWords(), value.width(), work);
    return BitVector.ofWords(quotient, value.width());
  }

  private static BitVector longDivision(
      BitVector a, BitVector b, boolean forQuotient, @Nullable LongConsumer work) {
    long[] quotient = wordsLike(a);
    long[] rest = a.toWords();
    Arithmetic.divide(quotient, rest, rest, b.toWords(), a.width(), work);
    return BitVector.ofWords(forQuotient ? quotient : rest, a.width());
  }

  private static long[] wordsLike(BitVector value) {
    return new long[Words.count(value.width())];
  }
}
