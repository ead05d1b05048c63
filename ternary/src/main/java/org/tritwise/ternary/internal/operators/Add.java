package org.tritwise.ternary.internal.operators;

import org.tritwise.core.internal.words.Arithmetic;

/** x + s = t: the inverse is t - s. */
final class Add extends AlwaysConsistent {
  @Override
  public boolean keepInverses(NarrowQuery q) {
    return q.x.equalTo(q.t - q.s);
  }

  @Override
  public boolean keepInverses(WideQuery q) {
    Arithmetic.subtract(q.a, q.t, q.s, q.resultWidth);
    return q.x.equalTo(q.a);
  }
}
