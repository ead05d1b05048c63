package org.tritwise.ternary.internal.operators;

/** x sign-extended = t: the added bits of t copy the sign of the others, which are x. */
final class SignExtend extends UnaryOperator {
  @Override
  public boolean keepInverses(NarrowQuery q) {
    int added = q.resultWidth - q.x.width();
    return Shift.RIGHT_SIGNED.reach(q.t, q.resultWidth) >= added && q.x.equalTo(q.t);
  }

  @Override
  public boolean keepInverses(WideQuery q) {
    int added = q.resultWidth - q.x.width();
    return Shift.RIGHT_SIGNED.reach(q.t, q.a, q.resultWidth) >= added && q.x.equalTo(q.t);
  }
}
