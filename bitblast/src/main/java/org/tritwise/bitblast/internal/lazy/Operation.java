package org.tritwise.bitblast.internal.lazy;

import org.tritwise.bitblast.internal.aig.Aig;
import org.tritwise.bitblast.internal.circuit.Circuits;

/**
 * A wide operation whose result is a word of fresh inputs until lemmas or its circuit define it.
 */
abstract class Operation extends Lemmas {
  /** Lemmas give this many low bits of a result exactly. */
  static final int EXACT_BITS = 3;

  final Aig aig;
  final Circuits circuits;
  final int[] left;
  final int[] right;
  final int[] result;

  /** The circuit has been added. */
  boolean exact;

  /** The model being refined has the wrong result. */
  boolean wrong;

  int refinements;

  Operation(Aig aig, int[] left, int[] right, int[] result) {
    this.aig = aig;
    this.circuits = new Circuits(aig);
    this.left = left;
    this.right = right;
    this.result = result;
  }

  abstract int[] circuit();

  /** The real result for constant operands. */
  abstract int[] evaluate(int[] leftValue, int[] rightValue);

  final int isOne(int[] word) {
    return circuits.equal(word, new int[] {Aig.TRUE});
  }

  /** Whether the lengths of two values add up to at most a width, so that their product fits it. */
  final int lengthsFit(int[] a, int[] b, int width) {
    int[] reaches = circuits.anyFrom(b);
    int fit = Aig.TRUE;
    for (int i = 0; i < a.length; i++) {
      int tooLong = reaches[Math.max(0, Math.min(b.length, width - 1 - i))];
      fit = aig.and(fit, aig.and(a[i], tooLong) ^ 1);
    }
    return fit;
  }
}
