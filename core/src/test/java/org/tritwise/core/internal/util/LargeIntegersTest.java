package org.tritwise.core.internal.util;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LargeIntegersTest {
  private final Random random = new Random(1);

  @Test
  void agreesWithBigIntegerAroundAndAboveThePieces() {
    for (int i = 0; i < 400; i++) {
      BigInteger a = operand();
      BigInteger b = operand();
      BigInteger product = a.multiply(b);
      assertEquals(product, LargeIntegers.multiply(a, b, work -> {}), "case " + i);
      // Next to a multiple, a guessed quotient is the likeliest to be off.
      BigInteger dividend = i % 2 == 0 ? a : product.add(BigInteger.valueOf(i % 3 - 1));
      if (b.signum() != 0) {
        assertEquals(
            new LargeIntegers.Division(dividend.divide(b), dividend.remainder(b)),
            LargeIntegers.divide(dividend, b, work -> {}),
            "case " + i);
      }
    }
  }

  @Test
  void reportsLongWorkInManyPieces() {
    BigInteger a = new BigInteger(1 << 19, random);
    List<Long> reports = new ArrayList<>();
    BigInteger square = LargeIntegers.multiply(a, a, reports::add);
    assertTrue(reports.size() > 80, () -> "the product had " + reports.size());
    reports.clear();
    assertEquals(a, LargeIntegers.divide(square, a, reports::add).quotient());
    assertTrue(reports.size() > 80, () -> "the quotient had " + reports.size());
  }

  private BigInteger operand() {
    int[] lengths = {0, 64, 5_000, 32_766, 65_534, 140_000};
    int bits = lengths[random.nextInt(lengths.length)] + random.nextInt(5);
    BigInteger value =
        random.nextInt(3) == 0
            ? BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(random.nextInt(3) - 1))
            : new BigInteger(bits, random);
    return random.nextBoolean() ? value : value.negate();
  }
}
