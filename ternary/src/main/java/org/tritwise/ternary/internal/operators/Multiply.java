package org.tritwise.ternary.internal.operators;

import org.tritwise.core.internal.words.Arithmetic;
import org.tritwise.core.internal.words.Words;

/**
 * x · s = t.
 *
 * <p>Inverse: with c = ctz(s) ≤ ctz(t), all but the top c bits of x are those of (t >> c) · (s >>
 * c)⁻¹. Consistent: ctz(x) ≤ ctz(t).
 */
final class Multiply extends Operator {
  @Override
  public boolean keepInverses(NarrowQuery q) {
    if (q.s == 0) {
      return q.t == 0;
    }
    int c = Long.numberOfTrailingZeros(q.s);
    return c <= Long.numberOfTrailingZeros(q.t)
        && q.x.fix(q.x.ones() >>> c, (q.t >>> c) * Arithmetic.inverseOfOdd(q.s >>> c));
  }

  @Override
  public boolean keepInverses(WideQuery q) {
    int width = q.resultWidth;
    int c = Words.trailingZeros(q.s, width);
    if (c > Words.trailingZeros(q.t, width)) {
      return false;
    }
    if (c == width) {
      return true;
    }
    Words.shiftRight(q.a, q.t, c, width);
    Words.shiftRight(q.b, q.s, c, width);
    Arithmetic.divideByOdd(q.c, q.a, q.b, width, q.work);
    return q.x.fixField(0, width - c, q.c, 0);
  }

  @Override
  public boolean keepConsistent(NarrowQuery q) {
    if (q.t == 0) {
      return true;
    }
    int positions = Long.numberOfTrailingZeros(q.t) + 1;
    for (int i = 0, start = q.choices.below(positions); i < positions; i++) {
      if (q.x.fix(1L << ((start + i) % positions), -1L)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean keepConsistent(WideQuery q) {
    int positions = Words.trailingZeros(q.t, q.resultWidth) + 1;
    if (positions > q.resultWidth) {
      return true;
    }
    q.a[0] = 1;
    for (int i = 0, start = q.choices.below(positions); i < positions; i++) {
      if (q.x.fixField((start + i) % positions, 1, q.a, 0)) {
        return true;
      }
    }
    return false;
  }
}
