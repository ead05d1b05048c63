package org.tritwise.bitblast.internal.lazy;

import org.tritwise.bitblast.internal.aig.Aig;
import org.tritwise.bitblast.internal.circuit.Circuits;

/**
 * Lemmas on a = q * s + r and a product p = x * y of the same width: if x is ±q and y is ±s, then p
 * is ±(a - r). A signed division arrives as one of magnitudes, and meets products in this way.
 */
final class SignedRelation extends Relation {
  SignedRelation(Use first, Use second) {
    super(first, second);
  }

  @Override
  int[] state(View view) {
    Division division = (Division) first.operation;
    Aig aig = division.aig;
    Circuits circuits = division.circuits;
    int[][] q = withNegation(view.of(division.quotient));
    int[][] s = withNegation(view.of(division.right));
    int[][] multiple =
        withNegation(circuits.subtract(view.of(division.left), view.of(division.remainder)));
    int[] x = view.of(second.other);
    int[] y = view.of(second.shared);
    int[] p = view.of(second.operation.result);
    int[] facts = new int[4];
    for (int signs = 0; signs < facts.length; signs++) {
      int xSign = signs & 1;
      int ySign = signs >> 1;
      int matches = aig.and(circuits.equal(x, q[xSign]), circuits.equal(y, s[ySign]));
      facts[signs] = aig.implies(matches, circuits.equal(p, multiple[xSign ^ ySign]));
    }
    return facts;
  }

  private int[][] withNegation(int[] word) {
    return new int[][] {word, first.operation.circuits.negate(word)};
  }
}
