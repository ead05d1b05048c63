package org.tritwise.ls.internal.path;

import org.tritwise.core.internal.node.Kind;
import org.tritwise.ls.internal.circuit.Circuit;
import org.tritwise.ls.internal.circuit.Domains;
import org.tritwise.ls.internal.circuit.Values;
import org.tritwise.ternary.internal.operators.Operator;
import org.tritwise.ternary.internal.operators.Operators;
import org.tritwise.ternary.internal.operators.Query;

/** Poses the questions of one propagation step to the operators, in narrow or in wide form. */
abstract class Step {
  final Circuit circuit;
  final Domains domains;
  final Values values;

  /** The value wanted of the gate; {@link #pick} replaces it by the one wanted of the operand. */
  final long[] target;

  /** The operand that the last question was about. */
  int literal;

  final long[] cell = new long[1];

  Step(Circuit circuit, Domains domains, Values values, long[] target) {
    this.circuit = circuit;
    this.domains = domains;
    this.values = values;
    this.target = target;
  }

  /** Whether the operand at a position has an inverse value; if so, those are the candidates. */
  abstract boolean keepInverses(int gate, int position);

  /** Likewise for consistent values. */
  abstract boolean keepConsistent(int gate, int position);

  /** Makes the whole domain of a literal the candidates. */
  abstract void keepAll(int operand);

  /** Keeps the candidates on one side of a literal's value, if there are any. */
  abstract boolean keepSide(int bound, boolean below, boolean strict, boolean signed);

  /** Keeps the candidates that are sign extensions from a width, if there are any. */
  abstract boolean keepSignExtensions(int narrowWidth);

  /** Makes a random candidate the target. */
  abstract void pick();

  /** Makes the target a candidate that differs little from the operand's current value. */
  final void pickNearCurrent() {
    pickNear(values.words(literal, cell));
  }

  /** Makes the target a candidate that differs little from a value. */
  abstract void pickNear(long[] value);

  final Operator describe(Query query, int gate, int position) {
    keepAll(circuit.operand(gate, position));
    query.position = position;
    query.resultWidth = circuit.width(gate);
    if (circuit.kind(gate) == Kind.EXTRACT) {
      query.low = circuit.low(gate);
    }
    return Operators.of(circuit.kind(gate), position);
  }

  /** The literal s of a query; for a unary gate, any literal. */
  final int firstOther(int gate, int position) {
    return circuit.operand(gate, position == 0 && circuit.arity(gate) > 1 ? 1 : 0);
  }

  /** The literal u of a query; unless the gate has three operands, any literal. */
  final int secondOther(int gate, int position) {
    return circuit.operand(gate, position == 2 ? 1 : circuit.arity(gate) - 1);
  }
}
