package org.tritwise.ternary.internal.operators;

import org.tritwise.core.internal.words.Words;

/** x[u:l] = t: those bits of x are t, and the others are free. */
final class Extract extends UnaryOperator {
  @Override
  public boolean keepInverses(NarrowQuery q) {
    return q.x.fix(Words.topMask(q.resultWidth) << q.low, q.t << q.low);
  }

  @Override
  public boolean keepInverses(WideQuery q) {
    return q.x.fixField(q.low, q.resultWidth, q.t, 0);
  }
}
