package org.tritwise.bitblast.internal.circuit;

import java.util.Arrays;
import org.tritwise.bitblast.internal.aig.Aig;

/**
 * Restoring division. The partial remainder is no longer than the dividend bits taken so far, nor
 * than the divisor, so a small constant divisor gives a circuit of linear size.
 */
public final class Divider {
  private final int[] quotient;
  private final int[] remainder;

  public Divider(Aig aig, int[] dividend, int[] divisor) {
    Circuits circuits = new Circuits(aig);
    int width = dividend.length;
    int divisorBits = Circuits.significantBits(divisor);
    int[] divisorReaches = circuits.anyFrom(divisor);
    int[] partial = new int[0];
    quotient = new int[width];
    for (int i = width - 1; i >= 0; i--) {
      partial = Circuits.concat(partial, new int[] {dividend[i]});
      int[] low = Arrays.copyOf(divisor, partial.length);
      quotient[i] = aig.and(divisorReaches[partial.length] ^ 1, circuits.atMost(low, partial));
      partial = circuits.ite(quotient[i], circuits.subtract(partial, low), partial);
      partial = Arrays.copyOf(partial, Math.min(Circuits.significantBits(partial), divisorBits));
    }
    remainder = Arrays.copyOf(partial, width);
    // Only the remainder of a division by zero, the dividend, has more bits than the divisor.
    for (int i = divisorBits; i < width; i++) {
      remainder[i] = aig.and(divisorReaches[0] ^ 1, dividend[i]);
    }
  }

  public int[] quotient() {
    return quotient;
  }

  public int[] remainder() {
    return remainder;
  }
}
