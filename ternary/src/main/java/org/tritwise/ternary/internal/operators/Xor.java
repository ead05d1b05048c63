package org.tritwise.ternary.internal.operators;

import org.tritwise.core.internal.words.Words;

/** x ^ s = t: the inverse is s ^ t. */
final class Xor extends AlwaysConsistent {
  @Override
  public boolean keepInverses(NarrowQuery q) {
    return q.x.equalTo(q.s ^ q.t);
  }

  @Override
  public boolean keepInverses(WideQuery q) {
    Words.xor(q.a, q.s, q.t, q.resultWidth);
    return q.x.equalTo(q.a);
  }
}
