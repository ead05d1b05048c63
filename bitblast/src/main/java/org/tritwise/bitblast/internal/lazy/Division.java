package org.tritwise.bitblast.internal.lazy;

import java.util.Arrays;
import org.tritwise.bitblast.internal.aig.Aig;
import org.tritwise.bitblast.internal.circuit.Circuits;
import org.tritwise.bitblast.internal.circuit.Divider;
import org.tritwise.bitblast.internal.circuit.Multiplier;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.node.Products;

/** The division of a by s. Its result is the quotient q above the remainder r. */
final class Division extends Operation {
  final int[] quotient;
  final int[] remainder;

  Division(Aig aig, int[] dividend, int[] divisor, int[] quotient, int[] remainder) {
    super(aig, dividend, divisor, Circuits.concat(quotient, remainder));
    this.quotient = quotient;
    this.remainder = remainder;
  }

  @Override
  int[] circuit() {
    Divider divider = new Divider(aig, left, right);
    return Circuits.concat(divider.quotient(), divider.remainder());
  }

  @Override
  int[] evaluate(int[] dividend, int[] divisor) {
    BitVector a = Circuits.value(dividend);
    BitVector s = Circuits.value(divisor);
    return Circuits.concat(
        Circuits.constant(Products.divide(a, s, aig.meter())),
        Circuits.constant(Products.remainder(a, s, aig.meter())));
  }

  @Override
  int[] state(View view) {
    int[] a = view.of(left);
    int[] s = view.of(right);
    int[] q = view.of(quotient);
    int[] r = view.of(remainder);
    int width = a.length;
    int byZero = circuits.isZero(s);
    int small = circuits.less(a, s);
    int[] rest = circuits.subtract(a, s);
    int[] belowS = circuits.subtract(s, Arrays.copyOf(new int[] {Aig.TRUE}, width));
    int low = Math.min(EXACT_BITS, width);
    int[] lowProduct = new Multiplier(aig).multiply(Arrays.copyOf(q, low), Arrays.copyOf(s, low));
    return new int[] {
      aig.implies(byZero, circuits.isZero(Circuits.not(q))),
      aig.or(byZero, circuits.less(r, s)),
      aig.or(byZero, circuits.atMost(q, a)),
      circuits.atMost(r, a),
      aig.xor(small, circuits.isZero(q)) ^ 1,
      aig.implies(small, circuits.equal(r, a)),
      aig.or(small, circuits.atMost(r, rest)),
      aig.implies(isOne(s), circuits.equal(q, a)),
      // s >= 2 at least halves a.
      aig.or(
          circuits.isZero(Arrays.copyOfRange(s, 1, width)),
          circuits.atMost(q, Arrays.copyOfRange(a, 1, width))),
      // s <= a < 2s goes once.
      aig.implies(
          aig.and(small ^ 1, circuits.less(rest, s)), aig.and(isOne(q), circuits.equal(r, rest))),
      // A power of two, or zero, masks a.
      aig.implies(
          circuits.isZero(circuits.and(s, belowS)), circuits.equal(r, circuits.and(a, belowS))),
      // q * s + r = a, without overflow.
      lengthsFit(q, s, width + 1),
      circuits.equal(
          circuits.add(lowProduct, Arrays.copyOf(r, low), Aig.FALSE), Arrays.copyOf(a, low))
    };
  }
}
