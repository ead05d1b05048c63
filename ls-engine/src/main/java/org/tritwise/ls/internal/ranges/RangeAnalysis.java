package org.tritwise.ls.internal.ranges;

import org.tritwise.core.internal.engine.ConstantBits;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.ls.internal.circuit.Circuit;
import org.tritwise.ls.internal.circuit.Domains;

/**
 * Assumes that the roots are true, and pushes constant bits and ranges down and up the narrow part
 * of a circuit. Every model stays within the resulting domains.
 */
public final class RangeAnalysis {
  /** A cycle of inequalities can creep towards its fixpoint one value at a time. */
  private static final int MAX_SWEEPS = 24;

  private final Circuit circuit;
  private final Domains domains;
  private final Hulls h;
  private final Meter meter;

  /** For each gate, one more than the count of changes before it was last examined. */
  private final int[] examinedAt;

  public RangeAnalysis(Circuit circuit, Domains domains, Meter meter) {
    this.meter = meter;
    this.circuit = circuit;
    this.domains = domains;
    h = new Hulls(circuit, domains, meter);
    examinedAt = new int[circuit.size()];
  }

  /** Also assumes these bits of the variables and conditions. Returns whether any was new. */
  public boolean assume(ConstantBits bits) {
    for (int gate = 0; gate < circuit.size(); gate++) {
      int width = circuit.width(gate);
      if (!domains.fixed[gate] && (width == 1 || (width <= 64 && circuit.arity(gate) == 0))) {
        meter.tick(width);
        long lo = bits.narrowLo(circuit.nodes[gate]);
        h.keepBits(2 * gate, lo | ~bits.narrowHi(circuit.nodes[gate]), lo);
      }
    }
    return h.changes() > 0;
  }

  /** Narrows the domains. Returns false if the roots cannot all be true. */
  public boolean tighten() {
    for (int root : circuit.roots) {
      meter.tick();
      h.keepTrue(root);
    }
    for (int sweep = 0, before = -1; sweep < MAX_SWEEPS && before != h.changes(); sweep++) {
      before = h.changes();
      for (int i = 0; i < circuit.size(); i++) {
        meter.tick(4);
        int gate = sweep % 2 == 0 ? i : circuit.size() - 1 - i;
        if (!circuit.isWide(gate) && circuit.arity(gate) > 0 && hasNews(gate)) {
          examinedAt[gate] = h.changes() + 1;
          examine(gate);
        }
      }
    }
    h.writeTo(domains, meter);
    return !h.isContradictory();
  }

  private boolean hasNews(int gate) {
    int latest = h.changedAt(gate);
    for (int i = 0; i < circuit.arity(gate); i++) {
      latest = Math.max(latest, h.changedAt(circuit.operand(gate, i) >> 1));
    }
    return latest >= examinedAt[gate];
  }

  private void examine(int gate) {
    int t = 2 * gate;
    int a = circuit.operand(gate, 0);
    int b = circuit.operand(gate, circuit.arity(gate) > 1 ? 1 : 0);
    switch (circuit.kind(gate)) {
      case AND, XOR, ADD, MUL, EQ -> {
        if (circuit.isConjunction(gate)) {
          LogicRanges.conjunction(h, circuit, t);
        } else {
          examineCommutative(gate, a, b);
          examineCommutative(gate, b, a);
        }
      }
      case UDIV -> WordRanges.divide(h, t, a, b);
      case UREM -> WordRanges.remainder(h, t, a, b);
      case LSHR -> h.keepRange(t, 0, h.max(a));
      case ULT -> LogicRanges.unsignedLess(h, t, a, b);
      case SLT -> LogicRanges.signedLess(h, t, a, b);
      case CONCAT -> WordRanges.concat(h, t, a, b);
      case EXTRACT -> WordRanges.extract(h, t, a, circuit.low(gate));
      case SIGN_EXTEND -> WordRanges.signExtend(h, t, a);
      case ITE -> LogicRanges.choice(h, t, a, b, circuit.operand(gate, 2));
      case SHL, ASHR, NOT, CONSTANT, VARIABLE -> {}
    }
  }

  private void examineCommutative(int gate, int first, int second) {
    int t = 2 * gate;
    switch (circuit.kind(gate)) {
      case AND -> LogicRanges.and(h, t, first, second);
      case MUL -> WordRanges.multiply(h, t, first, second);
      case EQ -> LogicRanges.equal(h, t, first, second);
      case XOR -> {
        LogicRanges.xor(h, t, first, second);
        LogicRanges.xor(h, first, t, second);
      }
      default -> {
        WordRanges.add(h, t, first, second);
        WordRanges.add(h, first ^ 1, t ^ 1, second);
      }
    }
  }
}
