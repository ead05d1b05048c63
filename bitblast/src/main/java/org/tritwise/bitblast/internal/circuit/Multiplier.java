package org.tritwise.bitblast.internal.circuit;

import static org.tritwise.bitblast.internal.aig.Aig.FALSE;
import static org.tritwise.bitblast.internal.aig.Aig.TRUE;

import java.util.Arrays;
import org.tritwise.bitblast.internal.aig.Aig;

/** Shift-and-add multiplication. */
public final class Multiplier {
  /** A shorter run of ones in a constant factor is added bit by bit. */
  private static final int SHORTEST_RECODED_RUN = 3;

  private final Aig aig;
  private final Circuits circuits;

  public Multiplier(Aig aig) {
    this.aig = aig;
    this.circuits = new Circuits(aig);
  }

  public int[] multiply(int[] a, int[] b) {
    // A fixed choice of the operand that selects rows makes a * b and b * a the same gates.
    int order = Integer.compare(Circuits.unknownBits(a), Circuits.unknownBits(b));
    boolean swap = (order != 0 ? order : Arrays.compare(a, b)) < 0;
    int[] row = swap ? b : a;
    int[] selector = swap ? a : b;
    return Circuits.unknownBits(selector) == 0 ? byConstant(row, selector) : byRows(row, selector);
  }

  private int[] byRows(int[] row, int[] selector) {
    int[] product = new int[row.length];
    for (int shift = 0; shift < row.length; shift++) {
      if (selector[shift] != FALSE) {
        int[] selected = new int[row.length - shift];
        for (int i = 0; i < selected.length; i++) {
          selected[i] = aig.and(row[i], selector[shift]);
        }
        accumulate(product, shift, selected, FALSE);
      }
    }
    return product;
  }

  /** A run of ones costs one subtraction and one addition, so small negative factors are cheap. */
  private int[] byConstant(int[] row, int[] factor) {
    int width = row.length;
    int[] digits = factor.clone();
    int[] product = new int[width];
    boolean[] subtracted = new boolean[width];
    for (int shift = 0; shift < width; shift++) {
      int end = shift;
      while (end < width && digits[end] == TRUE) {
        end++;
      }
      if (end - shift >= SHORTEST_RECODED_RUN) {
        subtracted[shift] = true;
        Arrays.fill(digits, shift, end, FALSE);
        if (end < width) {
          digits[end] = TRUE;
        }
      } else if (end > shift) {
        accumulate(product, shift, row, FALSE);
      }
    }
    for (int shift = 0; shift < width; shift++) {
      if (subtracted[shift]) {
        accumulate(product, shift, Circuits.not(row), TRUE);
      }
    }
    return product;
  }

  private void accumulate(int[] product, int shift, int[] row, int carry) {
    int[] sum = circuits.add(Arrays.copyOfRange(product, shift, product.length), row, carry);
    System.arraycopy(sum, 0, product, shift, sum.length);
  }
}
