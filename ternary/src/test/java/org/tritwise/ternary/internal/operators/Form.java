package org.tritwise.ternary.internal.operators;

import java.util.SplittableRandom;
import org.tritwise.core.internal.words.Words;
import org.tritwise.ternary.internal.candidates.Choices;

/** Asks the narrow or the wide form of an operator the same questions, on packed words. */
final class Form {
  private final boolean wide;
  private final Case shape;
  private final Operator operator;
  private final NarrowQuery narrowQuery;
  private final WideQuery wideQuery;

  Form(boolean wide, Case shape) {
    this.wide = wide;
    this.shape = shape;
    operator = Operators.of(shape.kind(), shape.position());
    Choices choices = new Choices(new SplittableRandom(1));
    narrowQuery = new NarrowQuery(choices);
    wideQuery = new WideQuery(choices, Math.max(shape.xWidth(), shape.tWidth()));
    Query query = wide ? wideQuery : narrowQuery;
    query.position = shape.position();
    query.resultWidth = shape.tWidth();
    query.low = shape.low();
  }

  void reset(long[] lo, long[] hi) {
    if (wide) {
      wideQuery.x.reset(lo, hi, shape.xWidth());
    } else {
      narrowQuery.x.reset(lo[0], hi[0], shape.xWidth());
    }
  }

  boolean bound(long[] bound, boolean below, boolean strict, boolean signed) {
    if (wide) {
      return below
          ? wideQuery.x.below(bound, strict, signed)
          : wideQuery.x.above(bound, strict, signed);
    }
    return below
        ? narrowQuery.x.below(bound[0], strict, signed)
        : narrowQuery.x.above(bound[0], strict, signed);
  }

  boolean keep(boolean inverses, long[] s, long[] u, long[] t) {
    if (wide) {
      wideQuery.s = s;
      wideQuery.u = u;
      wideQuery.t = t;
      return inverses ? operator.keepInverses(wideQuery) : operator.keepConsistent(wideQuery);
    }
    narrowQuery.s = s[0];
    narrowQuery.u = u[0];
    narrowQuery.t = t[0];
    return inverses ? operator.keepInverses(narrowQuery) : operator.keepConsistent(narrowQuery);
  }

  long[] pick() {
    long[] value = new long[Words.count(shape.xWidth())];
    if (wide) {
      wideQuery.x.pick(value);
    } else {
      value[0] = narrowQuery.x.pick();
    }
    return value;
  }

  long[] pickKeeping(long[] current) {
    long[] value = new long[current.length];
    if (wide) {
      wideQuery.x.pickKeeping(value, current);
    } else {
      value[0] = narrowQuery.x.pickKeeping(current[0]);
    }
    return value;
  }

  @Override
  public String toString() {
    return (wide ? "wide " : "narrow ") + shape;
  }
}
