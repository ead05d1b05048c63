package org.tritwise.ternary.internal.operators;

import org.tritwise.core.internal.words.Words;

/** ~x = t: x is ~t. */
final class Not extends UnaryOperator {
  @Override
  public boolean keepInverses(NarrowQuery q) {
    return q.x.equalTo(~q.t);
  }

  @Override
  public boolean keepInverses(WideQuery q) {
    Words.not(q.a, q.t, q.resultWidth);
    return q.x.equalTo(q.a);
  }
}
