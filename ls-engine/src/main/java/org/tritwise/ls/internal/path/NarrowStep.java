package org.tritwise.ls.internal.path;

import org.tritwise.core.internal.words.Words;
import org.tritwise.ls.internal.circuit.Circuit;
import org.tritwise.ls.internal.circuit.Domains;
import org.tritwise.ls.internal.circuit.Values;
import org.tritwise.ternary.internal.candidates.Choices;
import org.tritwise.ternary.internal.candidates.NarrowCandidates;
import org.tritwise.ternary.internal.operators.NarrowQuery;
import org.tritwise.ternary.internal.operators.Operator;

/** A step through a gate whose values all fit in a {@code long}. */
final class NarrowStep extends Step {
  private final NarrowQuery query;

  NarrowStep(Circuit circuit, Domains domains, Values values, long[] target, Choices choices) {
    super(circuit, domains, values, target);
    query = new NarrowQuery(choices);
  }

  @Override
  boolean keepInverses(int gate, int position) {
    query.s = values.narrow[firstOther(gate, position)];
    query.u = values.narrow[secondOther(gate, position)];
    return load(gate, position).keepInverses(query);
  }

  @Override
  boolean keepConsistent(int gate, int position) {
    return load(gate, position).keepConsistent(query);
  }

  @Override
  boolean keepSide(int bound, boolean below, boolean strict, boolean signed) {
    long value = values.narrow[bound];
    return below ? query.x.below(value, strict, signed) : query.x.above(value, strict, signed);
  }

  @Override
  boolean keepSignExtensions(int narrowWidth) {
    long greatest = Words.topMask(narrowWidth) >>> 1;
    return query.x.betweenSigned(greatest ^ query.x.ones(), greatest);
  }

  @Override
  void pick() {
    target[0] = query.x.pick();
  }

  @Override
  void pickNear(long[] value) {
    target[0] = query.x.pickKeeping(value[0]);
  }

  @Override
  void keepAll(int operand) {
    literal = operand;
    domains.load(query.x, operand);
  }

  NarrowCandidates candidates() {
    return query.x;
  }

  private Operator load(int gate, int position) {
    query.t = target[0];
    return describe(query, gate, position);
  }
}
