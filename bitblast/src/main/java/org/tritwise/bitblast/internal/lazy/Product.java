package org.tritwise.bitblast.internal.lazy;

import java.util.Arrays;
import org.tritwise.bitblast.internal.aig.Aig;
import org.tritwise.bitblast.internal.circuit.Circuits;
import org.tritwise.bitblast.internal.circuit.Multiplier;
import org.tritwise.core.internal.node.Products;

/** The product p of x and y. */
final class Product extends Operation {
  Product(Aig aig, int[] left, int[] right, int[] result) {
    super(aig, left, right, result);
  }

  @Override
  int[] circuit() {
    return new Multiplier(aig).multiply(left, right);
  }

  @Override
  int[] evaluate(int[] x, int[] y) {
    return Circuits.constant(Products.multiply(Circuits.value(x), Circuits.value(y), aig.meter()));
  }

  @Override
  int[] state(View view) {
    int[] x = view.of(left);
    int[] y = view.of(right);
    int[] p = view.of(result);
    int low = Math.min(EXACT_BITS, p.length);
    int[] lowBits = new Multiplier(aig).multiply(Arrays.copyOf(x, low), Arrays.copyOf(y, low));
    int[] shared = {circuits.equal(Arrays.copyOf(p, low), lowBits)};
    return Circuits.concat(Circuits.concat(aboutFactor(x, y, p), aboutFactor(y, x, p)), shared);
  }

  private int[] aboutFactor(int[] x, int[] y, int[] p) {
    int[] xStarted = anyUpTo(x);
    int[] pStarted = anyUpTo(p);
    int fits = lengthsFit(x, y, p.length);
    return new int[] {
      // p has at least the trailing zeros of x, and just those if y is odd.
      circuits.isZero(circuits.and(p, Circuits.not(xStarted))),
      aig.implies(y[0], circuits.equal(pStarted, xStarted)),
      aig.implies(isOne(y), circuits.equal(p, x)),
      aig.implies(circuits.isZero(Circuits.not(y)), circuits.equal(p, circuits.negate(x))),
      aig.implies(aig.and(fits, circuits.isZero(y) ^ 1), circuits.atMost(x, p))
    };
  }

  private int[] anyUpTo(int[] word) {
    int[] any = word.clone();
    for (int i = 1; i < any.length; i++) {
      any[i] = aig.or(any[i - 1], word[i]);
    }
    return any;
  }
}
