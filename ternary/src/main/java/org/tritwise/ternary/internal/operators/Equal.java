package org.tritwise.ternary.internal.operators;

/** (x = s) = t: the inverse is s if t is true, and anything else if it is false. */
final class Equal extends AlwaysConsistent {
  @Override
  public boolean keepInverses(NarrowQuery q) {
    return q.t != 0 ? q.x.equalTo(q.s) : q.x.differentFrom(q.s);
  }

  @Override
  public boolean keepInverses(WideQuery q) {
    return q.t[0] != 0 ? q.x.equalTo(q.s) : q.x.differentFrom(q.s);
  }
}
