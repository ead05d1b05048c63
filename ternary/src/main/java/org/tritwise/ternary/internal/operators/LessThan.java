package org.tritwise.ternary.internal.operators;

import org.tritwise.core.internal.words.Words;

/**
 * (x < s) = t and (s < x) = t, unsigned or signed.
 *
 * <p>Inverse: x lies on one side of s, strictly if t is true. Consistent: if t is true, x is not
 * the greatest value when on the left, nor the least when on the right.
 */
final class LessThan extends Operator {
  private final boolean signed;

  LessThan(boolean signed) {
    this.signed = signed;
  }

  @Override
  public boolean keepInverses(NarrowQuery q) {
    boolean holds = q.t != 0;
    return (q.position == 0) == holds
        ? q.x.below(q.s, holds, signed)
        : q.x.above(q.s, holds, signed);
  }

  @Override
  public boolean keepInverses(WideQuery q) {
    boolean holds = q.t[0] != 0;
    return (q.position == 0) == holds
        ? q.x.below(q.s, holds, signed)
        : q.x.above(q.s, holds, signed);
  }

  @Override
  public boolean keepConsistent(NarrowQuery q) {
    long greatest = signed ? q.x.ones() >>> 1 : q.x.ones();
    return q.t == 0 || q.x.differentFrom(q.position == 0 ? greatest : greatest ^ q.x.ones());
  }

  @Override
  public boolean keepConsistent(WideQuery q) {
    int width = q.x.width();
    Words.set(q.a, 0, width);
    Words.fill(q.a, 0, width, q.position == 0);
    if (signed) {
      Words.flipBit(q.a, width - 1);
    }
    return q.t[0] == 0 || q.x.differentFrom(q.a);
  }
}
