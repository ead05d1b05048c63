package org.tritwise.ls.internal.state;

import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.words.Arithmetic;
import org.tritwise.core.internal.words.Words;
import org.tritwise.ls.internal.circuit.Circuit;
import org.tritwise.ls.internal.circuit.Values;

/** Evaluates the gates that read or produce more than 64 bits. */
final class WideEvaluator {
  private final Circuit circuit;
  private final Values values;
  private final Meter meter;
  private final long[] result;
  private final long[] unused;
  private final long[] firstCell = new long[1];
  private final long[] secondCell = new long[1];

  WideEvaluator(Circuit circuit, Values values, Meter meter) {
    this.meter = meter;
    this.circuit = circuit;
    this.values = values;
    result = new long[Words.count(circuit.maxWidth)];
    unused = new long[result.length];
  }

  /** The gate's value, valid until the next call. */
  long[] evaluate(int gate) {
    int first = circuit.operand(gate, 0);
    long[] a = values.words(first, firstCell);
    long[] b = circuit.arity(gate) > 1 ? values.words(circuit.operand(gate, 1), secondCell) : a;
    long[] r = result;
    int width = circuit.width(first >> 1);
    int resultWidth = circuit.width(gate);
    switch (circuit.kind(gate)) {
      case AND -> Words.and(r, a, b, width);
      case XOR -> Words.xor(r, a, b, width);
      case ADD -> Arithmetic.add(r, a, b, width);
      case MUL -> Arithmetic.multiply(r, a, b, width, meter);
      case UDIV -> Arithmetic.divide(r, unused, a, b, width, meter);
      case UREM -> Arithmetic.divide(unused, r, a, b, width, meter);
      case SHL -> Words.shiftLeft(r, a, Words.shiftDistance(b, width), width);
      case LSHR -> Words.shiftRight(r, a, Words.shiftDistance(b, width), width);
      case ASHR -> Words.shiftRightSigned(r, a, Words.shiftDistance(b, width), width);
      case EQ -> r[0] = Words.equal(a, b, width) ? 1 : 0;
      case ULT -> r[0] = Words.compare(a, b, width) < 0 ? 1 : 0;
      case SLT -> r[0] = Words.compareSigned(a, b, width) < 0 ? 1 : 0;
      case CONCAT -> Words.concat(r, a, width, b, resultWidth - width);
      case EXTRACT -> Words.extract(r, resultWidth, a, circuit.low(gate), width);
      case SIGN_EXTEND -> Words.signExtend(r, resultWidth, a, width);
      case ITE -> r = a[0] != 0 ? b : values.words(circuit.operand(gate, 2), secondCell);
      case CONSTANT, VARIABLE, NOT -> throw new AssertionError(circuit.kind(gate));
    }
    return r;
  }
}
