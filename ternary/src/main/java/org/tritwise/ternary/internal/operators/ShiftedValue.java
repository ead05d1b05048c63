package org.tritwise.ternary.internal.operators;

import org.tritwise.core.internal.words.Words;

/**
 * x shifted by s = t.
 *
 * <p>Inverse: the bits that the shift fills in are right in t, and the others are those of x.
 * Consistent: x is an inverse for some distance.
 */
final class ShiftedValue extends Operator {
  private final Shift shift;

  ShiftedValue(Shift shift) {
    this.shift = shift;
  }

  @Override
  public boolean keepInverses(NarrowQuery q) {
    int saturation = shift.saturation(q.resultWidth);
    int distance = Long.compareUnsigned(q.s, saturation) < 0 ? (int) q.s : saturation;
    return distance <= shift.reach(q.t, q.resultWidth) && keepUnshifted(q, distance);
  }

  @Override
  public boolean keepInverses(WideQuery q) {
    int width = q.resultWidth;
    int distance = Math.min(Words.shiftDistance(q.s, width), shift.saturation(width));
    return distance <= shift.reach(q.t, q.a, width) && keepUnshifted(q, distance);
  }

  @Override
  public boolean keepConsistent(NarrowQuery q) {
    int distances = shift.reach(q.t, q.resultWidth) + 1;
    for (int i = 0, start = q.choices.below(distances); i < distances; i++) {
      if (keepUnshifted(q, (start + i) % distances)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean keepConsistent(WideQuery q) {
    int distances = shift.reach(q.t, q.a, q.resultWidth) + 1;
    for (int i = 0, start = q.choices.below(distances); i < distances; i++) {
      if (keepUnshifted(q, (start + i) % distances)) {
        return true;
      }
    }
    return false;
  }

  private boolean keepUnshifted(NarrowQuery q, int distance) {
    if (distance == q.resultWidth) {
      return true;
    }
    return shift == Shift.LEFT
        ? q.x.fix(q.x.ones() >>> distance, q.t >>> distance)
        : q.x.fix(-1L << distance, q.t << distance);
  }

  private boolean keepUnshifted(WideQuery q, int distance) {
    int kept = q.resultWidth - distance;
    if (kept == 0) {
      return true;
    }
    return shift == Shift.LEFT
        ? q.x.fixField(0, kept, q.t, distance)
        : q.x.fixField(distance, kept, q.t, 0);
  }
}
