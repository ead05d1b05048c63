package org.tritwise.bitblast.internal.circuit;

import org.tritwise.bitblast.internal.aig.Aig;

/** The operators whose circuits have quadratic size. A subclass may put off building them. */
public class Arithmetic {
  private final Aig aig;

  public Arithmetic(Aig aig) {
    this.aig = aig;
  }

  public int[] product(int[] a, int[] b) {
    return new Multiplier(aig).multiply(a, b);
  }

  public int[] quotient(int[] dividend, int[] divisor) {
    return new Divider(aig, dividend, divisor).quotient();
  }

  public int[] remainder(int[] dividend, int[] divisor) {
    return new Divider(aig, dividend, divisor).remainder();
  }
}
