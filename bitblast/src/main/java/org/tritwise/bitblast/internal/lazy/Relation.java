package org.tritwise.bitblast.internal.lazy;

import java.util.Arrays;
import org.tritwise.bitblast.internal.aig.Aig;
import org.tritwise.bitblast.internal.circuit.Circuits;

/**
 * Lemmas on two operations that share a word s, as a factor or a divisor, perhaps at different
 * widths. They decide overflow guards and quotient identities, on which circuits take very long.
 */
class Relation extends Lemmas {
  /** An operation on s, with its other operand. */
  static final class Use {
    final Operation operation;
    final int[] shared;
    final int[] other;

    Use(Operation operation, int[] shared, int[] other) {
      this.operation = operation;
      this.shared = shared;
      this.other = other;
    }
  }

  final Use first;
  final Use second;
  private final Aig aig;
  private final Circuits circuits;

  Relation(Use first, Use second) {
    boolean swap = second.operation instanceof Division;
    this.first = swap ? second : first;
    this.second = swap ? first : second;
    this.aig = first.operation.aig;
    this.circuits = first.operation.circuits;
  }

  @Override
  int[] state(View view) {
    if (!(first.operation instanceof Division division)) {
      return Circuits.concat(twoProducts(view, first, second), twoProducts(view, second, first));
    }
    if (second.operation instanceof Division other) {
      return Circuits.concat(
          twoDivisions(view, division, other), twoDivisions(view, other, division));
    }
    return divisionAndProduct(view, division);
  }

  /** On p = x * s and t = y * s. */
  private int[] twoProducts(View view, Use lesser, Use greater) {
    int[] s = view.of(lesser.shared);
    int[] x = view.of(lesser.other);
    int[] y = view.of(greater.other);
    int[] p = view.of(lesser.operation.result);
    int[] t = view.of(greater.operation.result);
    int common = Math.min(p.length, t.length);
    int fits = greater.operation.lengthsFit(y, s, t.length);
    return new int[] {
      aig.implies(equalBelow(common, x, y), equalBelow(common, p, t)),
      aig.implies(aig.and(fits, circuits.less(x, y)), circuits.atMost(exactSum(p, s), t))
    };
  }

  private int[] twoDivisions(View view, Division lesser, Division greater) {
    int[] a = view.of(lesser.left);
    int[] b = view.of(greater.left);
    int defined = circuits.isZero(view.of(lesser.right)) ^ 1;
    return new int[] {
      aig.implies(
          aig.and(defined, circuits.atMost(a, b)),
          circuits.atMost(view.of(lesser.quotient), view.of(greater.quotient))),
      aig.implies(
          circuits.equal(a, b),
          circuits.equal(view.of(lesser.remainder), view.of(greater.remainder)))
    };
  }

  /** On a = q * s + r and p = x * s. */
  private int[] divisionAndProduct(View view, Division division) {
    int[] a = view.of(division.left);
    int[] s = view.of(division.right);
    int[] q = view.of(division.quotient);
    int[] r = view.of(division.remainder);
    int[] x = view.of(second.other);
    int[] p = view.of(second.operation.result);
    int common = Math.min(a.length, p.length);
    int defined = circuits.isZero(s) ^ 1;
    int fits = division.lengthsFit(x, s, p.length);
    return new int[] {
      aig.implies(circuits.atMost(x, q), circuits.atMost(p, a)),
      aig.implies(circuits.less(x, q), circuits.atMost(exactSum(p, s), a)),
      aig.implies(aig.and(aig.and(defined, fits), circuits.less(q, x)), circuits.less(a, p)),
      aig.implies(equalBelow(common, x, q), equalBelow(common, exactSum(p, r), a))
    };
  }

  private int equalBelow(int width, int[] a, int[] b) {
    return circuits.equal(Arrays.copyOf(a, width), Arrays.copyOf(b, width));
  }

  private int[] exactSum(int[] a, int[] b) {
    int width = Math.max(a.length, b.length) + 1;
    return circuits.add(Arrays.copyOf(a, width), Arrays.copyOf(b, width), Aig.FALSE);
  }
}
