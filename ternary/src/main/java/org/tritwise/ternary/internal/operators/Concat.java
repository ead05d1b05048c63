package org.tritwise.ternary.internal.operators;

import org.tritwise.core.internal.words.Words;

/**
 * x ∘ s = t and s ∘ x = t.
 *
 * <p>Consistent: x is its part of t. Inverse: s is the other part as well.
 */
final class Concat extends Operator {
  @Override
  public boolean keepInverses(NarrowQuery q) {
    long otherPart =
        q.position == 0 ? q.t & Words.topMask(q.resultWidth - q.x.width()) : q.t >>> q.x.width();
    return otherPart == q.s && keepConsistent(q);
  }

  @Override
  public boolean keepInverses(WideQuery q) {
    int otherWidth = q.resultWidth - q.x.width();
    Words.extract(q.a, otherWidth, q.t, q.position == 0 ? 0 : q.x.width(), q.resultWidth);
    return Words.equal(q.a, q.s, otherWidth) && keepConsistent(q);
  }

  @Override
  public boolean keepConsistent(NarrowQuery q) {
    return q.x.equalTo(q.position == 0 ? q.t >>> (q.resultWidth - q.x.width()) : q.t);
  }

  @Override
  public boolean keepConsistent(WideQuery q) {
    return q.x.fixField(0, q.x.width(), q.t, q.position == 0 ? q.resultWidth - q.x.width() : 0);
  }
}
