package org.tritwise.ls.internal.walk;

import org.tritwise.core.internal.node.Kind;
import org.tritwise.ls.internal.circuit.Circuit;
import org.tritwise.ls.internal.state.State;

/** Estimates how far a false literal is from true, so that a move can count as partial progress. */
final class Distance {
  private static final int DEPTH = 3;
  private static final int MAX_ARITY = 16;

  private final Circuit circuit;
  private final long[] values;

  Distance(State state) {
    circuit = state.circuit;
    values = state.values.narrow;
  }

  /** Above 0 and at most 1. */
  double of(int falseLiteral) {
    return of(falseLiteral, DEPTH);
  }

  private double of(int literal, int depth) {
    int gate = literal >> 1;
    boolean negated = (literal & 1) != 0;
    Kind kind = circuit.kind(gate);
    if (kind == Kind.AND) {
      return depth == 0 || circuit.arity(gate) > MAX_ARITY
          ? 1
          : ofConjunction(gate, negated, depth - 1);
    }
    if (circuit.isWide(gate)
        || !(kind == Kind.ULT || kind == Kind.SLT || (kind == Kind.EQ && !negated))) {
      return 1;
    }
    int width = circuit.width(circuit.operand(gate, 0) >> 1);
    long a = values[circuit.operand(gate, 0)];
    long b = values[circuit.operand(gate, 1)];
    if (kind == Kind.EQ) {
      return scaled(Math.abs((a - b) << -width >> -width), width);
    }
    return scaled((negated ? b - a : a - b) & -1L >>> -width, width);
  }

  private double ofConjunction(int gate, boolean negated, int depth) {
    double least = 1;
    double sum = 0;
    for (int i = 0; i < circuit.arity(gate); i++) {
      int operand = circuit.operand(gate, i);
      if (negated) {
        least = Math.min(least, of(operand ^ 1, depth));
      } else if (values[operand] == 0) {
        sum += of(operand, depth);
      }
    }
    return negated ? least : sum / circuit.arity(gate);
  }

  /** Roughly the logarithm of an unsigned gap, read off the bits of a double, over the width. */
  private static double scaled(long gap, int width) {
    double size = gap < 0 ? 0x1p64 + (double) gap : (double) gap;
    double logarithm = (double) Double.doubleToRawLongBits(size + 2) * 0x1p-52 - 1023;
    return logarithm / (width + 1);
  }
}
