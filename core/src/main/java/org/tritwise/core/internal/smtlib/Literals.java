package org.tritwise.core.internal.smtlib;

import java.io.IOException;
import java.math.BigInteger;
import org.tritwise.core.BitVector;
import org.tritwise.core.Sort;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.util.LargeIntegers;

/** Reads bit-vector constants. */
final class Literals {
  private static final int DIGITS_IN_LONG = 18;
  private static final int QUICK_EXPONENT = 10_000;

  /** The decimal digits of the greatest value of the greatest width, rounded up. */
  private static final int MAX_DIGITS = Sort.MAX_WIDTH / 3;

  private Literals() {}

  /** The value of the current token, {@code #b…} or {@code #x…}. */
  static BitVector binaryOrHex(Lexer lexer) {
    int digits = lexer.length() - 2;
    int base = digits < 1 ? 0 : lexer.byteAt(1);
    if (base != 'b' && base != 'x') {
      throw lexer.unexpected("a literal such as #b01 or #x1f");
    }
    int step = base == 'b' ? 1 : 4;
    if ((long) digits * step > Sort.MAX_WIDTH) {
      throw lexer.error("a literal may have at most " + Sort.MAX_WIDTH + " bits");
    }
    int width = digits * step;
    long[] words = new long[(width + 63) / 64];
    for (int i = 2, bit = width - step; bit >= 0; i++, bit -= step) {
      long digit = Character.digit(lexer.byteAt(i) & 0xff, 1 << step);
      if (digit < 0) {
        throw lexer.unexpected(base == 'b' ? "binary digits" : "hexadecimal digits");
      }
      words[bit >>> 6] |= digit << bit;
    }
    return BitVector.ofWords(words, width);
  }

  /** Reads the rest of {@code (_ bvN w)} after the underscore. */
  static BitVector decimal(Lexer lexer, Meter meter) throws IOException {
    boolean valid =
        lexer.next() == Token.SYMBOL
            && lexer.length() > 2
            && lexer.byteAt(0) == 'b'
            && lexer.byteAt(1) == 'v';
    int length = lexer.length();
    long low = 0;
    for (int i = 2; valid && i < length; i++) {
      int digit = lexer.byteAt(i) - '0';
      valid = digit >= 0 && digit <= 9;
      low = 10 * low + digit;
    }
    if (!valid) {
      throw lexer.unexpected("bvN with a decimal N that is not negative");
    }
    if (length - 2 > MAX_DIGITS) {
      throw lexer.error("a literal may have at most " + MAX_DIGITS + " decimal digits");
    }
    BigInteger large = length - 2 > DIGITS_IN_LONG ? parse(lexer.text(), 2, length, meter) : null;
    int width = SortReader.width(lexer).width();
    lexer.close();
    meter.tick(width / Long.SIZE);
    return large == null ? BitVector.of(low, width) : BitVector.of(large, width);
  }

  /** Splits in halves, because BigInteger's own parser takes quadratic time. */
  private static BigInteger parse(String digits, int from, int to, Meter meter) {
    if (to - from <= DIGITS_IN_LONG) {
      return BigInteger.valueOf(Long.parseLong(digits, from, to, 10));
    }
    int middle = (from + to) >>> 1;
    BigInteger high = parse(digits, from, middle, meter);
    BigInteger low = parse(digits, middle, to, meter);
    return LargeIntegers.multiply(high, powerOfTen(to - middle, meter), meter).add(low);
  }

  private static BigInteger powerOfTen(int exponent, Meter meter) {
    if (exponent <= QUICK_EXPONENT) {
      return BigInteger.TEN.pow(exponent);
    }
    BigInteger root = powerOfTen(exponent / 2, meter);
    BigInteger square = LargeIntegers.multiply(root, root, meter);
    return exponent % 2 == 0 ? square : square.multiply(BigInteger.TEN);
  }
}
