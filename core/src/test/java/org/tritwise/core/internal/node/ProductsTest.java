package org.tritwise.core.internal.node;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.engine.Meter;

class ProductsTest {
  private final Random random = new Random(1);
  private final Budget budget = Budget.unlimited();
  private final Meter meter = new Meter(budget);

  @ParameterizedTest
  @ValueSource(ints = {64, 1024, 1025, 5000})
  void agreesWithBigInteger(int width) {
    for (int i = 0; i < 50; i++) {
      BigInteger a = new BigInteger(width, random);
      BigInteger b = new BigInteger(random.nextInt(width), random).setBit(0);
      BitVector x = BitVector.of(a, width);
      BitVector y = BitVector.of(b, width);
      BitVector product = BitVector.of(a.multiply(b), width);
      assertEquals(product, Products.multiply(x, y, meter));
      assertEquals(x, Products.divideByOdd(product, y, meter));
      assertEquals(BitVector.of(a.divide(b), width), Products.divide(x, y, meter));
      assertEquals(BitVector.of(a.mod(b), width), Products.remainder(x, y, meter));
      assertEquals(BitVector.ones(width), Products.divide(x, BitVector.zero(width), meter));
      assertEquals(x, Products.remainder(x, BitVector.zero(width), meter));
    }
  }

  @Test
  void aCancelledBudgetEndsASingleOperation() {
    BitVector a = BitVector.ones(1 << 16);
    BitVector b = a.shiftRight(1 << 15);
    budget.cancel();
    assertThrows(BudgetSpent.class, () -> Products.multiply(a, b, meter));
    assertThrows(BudgetSpent.class, () -> Products.divide(a, b, meter));
    assertThrows(BudgetSpent.class, () -> Products.remainder(a, b, meter));
    assertThrows(BudgetSpent.class, () -> Products.divideByOdd(a, b, meter));
  }
}
