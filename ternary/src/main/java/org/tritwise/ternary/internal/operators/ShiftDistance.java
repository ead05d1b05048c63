package org.tritwise.ternary.internal.operators;

import org.tritwise.core.internal.words.Words;

/**
 * s shifted by x = t.
 *
 * <p>Inverse: with c the filled-in bits of t less those of s, s shifted by c is t; then x = c, or x
 * ≥ c if t is all filled in. Consistent: x is at most the filled-in bits of t, unless that is all.
 */
final class ShiftDistance extends Operator {
  private final Shift shift;

  ShiftDistance(Shift shift) {
    this.shift = shift;
  }

  @Override
  public boolean keepInverses(NarrowQuery q) {
    int width = q.resultWidth;
    int reach = shift.reach(q.t, width);
    int c = reach - shift.reach(q.s, width);
    if (reach == shift.saturation(width)) {
      boolean signsAgree = (q.s ^ q.t) >>> (width - 1) == 0;
      return (shift != Shift.RIGHT_SIGNED || signsAgree) && q.x.between(c, q.x.ones());
    }
    return c >= 0 && shift.apply(q.s, c, width) == q.t && q.x.equalTo(c);
  }

  @Override
  public boolean keepInverses(WideQuery q) {
    int width = q.resultWidth;
    int reach = shift.reach(q.t, q.a, width);
    int c = reach - shift.reach(q.s, q.a, width);
    if (c < 0) {
      return false;
    }
    shift.apply(q.a, q.s, c, width);
    Words.set(q.b, c, width);
    return Words.equal(q.a, q.t, width)
        && (reach == shift.saturation(width) ? q.x.above(q.b, false, false) : q.x.equalTo(q.b));
  }

  @Override
  public boolean keepConsistent(NarrowQuery q) {
    int reach = shift.reach(q.t, q.resultWidth);
    return reach == shift.saturation(q.resultWidth) || q.x.between(0, reach);
  }

  @Override
  public boolean keepConsistent(WideQuery q) {
    int reach = shift.reach(q.t, q.a, q.resultWidth);
    return reach == shift.saturation(q.resultWidth) || q.x.between(0, reach);
  }
}
