package org.tritwise.ls.internal.path;

import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.words.Words;
import org.tritwise.ls.internal.circuit.Circuit;
import org.tritwise.ls.internal.circuit.Domains;
import org.tritwise.ls.internal.circuit.Values;
import org.tritwise.ternary.internal.candidates.Choices;
import org.tritwise.ternary.internal.operators.WideQuery;

/** A step through a gate that reads or produces more than 64 bits. */
final class WideStep extends Step {
  private final WideQuery query;
  private final long[] hi;

  private final long[] sCell = new long[1];
  private final long[] uCell = new long[1];

  WideStep(
      Circuit circuit,
      Domains domains,
      Values values,
      long[] target,
      Choices choices,
      Meter meter) {
    super(circuit, domains, values, target);
    query = new WideQuery(choices, circuit.maxWidth);
    query.t = target;
    query.work = meter;
    hi = new long[target.length];
  }

  @Override
  boolean keepInverses(int gate, int position) {
    query.s = values.words(firstOther(gate, position), sCell);
    query.u = values.words(secondOther(gate, position), uCell);
    return describe(query, gate, position).keepInverses(query);
  }

  @Override
  boolean keepConsistent(int gate, int position) {
    return describe(query, gate, position).keepConsistent(query);
  }

  @Override
  boolean keepSide(int bound, boolean below, boolean strict, boolean signed) {
    long[] value = values.words(bound, cell);
    return below ? query.x.below(value, strict, signed) : query.x.above(value, strict, signed);
  }

  @Override
  boolean keepSignExtensions(int narrowWidth) {
    return query.x.signExtendedFrom(narrowWidth);
  }

  @Override
  void pick() {
    query.x.pick(target);
  }

  @Override
  void pickNear(long[] value) {
    query.x.pickKeeping(target, value);
  }

  @Override
  void keepAll(int operand) {
    literal = operand;
    int width = circuit.width(literal >> 1);
    Words.not(hi, domains.lo.words(literal ^ 1, cell), width);
    query.x.reset(domains.lo.words(literal, cell), hi, width);
  }
}
