package org.tritwise.ternary.internal.operators;

import org.tritwise.core.internal.words.Words;

/**
 * x & s = t.
 *
 * <p>Inverse: t & s = t, and x agrees with t wherever s is set. Consistent: x is set wherever t is.
 */
final class And extends Operator {
  @Override
  public boolean keepInverses(NarrowQuery q) {
    return (q.t & q.s) == q.t && q.x.fix(q.s, q.t);
  }

  @Override
  public boolean keepInverses(WideQuery q) {
    Words.and(q.a, q.t, q.s, q.resultWidth);
    return Words.equal(q.a, q.t, q.resultWidth) && q.x.fix(q.s, q.t);
  }

  @Override
  public boolean keepConsistent(NarrowQuery q) {
    return q.x.fix(q.t, q.t);
  }

  @Override
  public boolean keepConsistent(WideQuery q) {
    return q.x.fix(q.t, q.t);
  }
}
