package org.tritwise.bitblast.internal;

import java.util.BitSet;
import org.tritwise.bitblast.internal.aig.Aig;
import org.tritwise.bitblast.internal.aig.CnfEncoder;
import org.tritwise.bitblast.internal.circuit.Blaster;
import org.tritwise.bitblast.internal.lazy.LazyArithmetic;
import org.tritwise.bitblast.internal.sat.ClauseSink;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;

/** A formula's circuits and clauses, and the way back from a model of the clauses. */
final class Encoding {
  final Aig aig;
  final CnfEncoder encoder;
  final LazyArithmetic arithmetic;
  final Blaster blaster;
  private final Formula formula;
  private final Meter meter;

  /** Products and divisions of at least {@code lazyWidth} bits are postponed. */
  Encoding(Formula formula, ClauseSink sink, int lazyWidth, Meter meter) {
    this.formula = formula;
    this.meter = meter;
    aig = new Aig(meter);
    encoder = new CnfEncoder(aig, sink, meter);
    arithmetic = new LazyArithmetic(aig, encoder, lazyWidth);
    blaster = new Blaster(formula, aig, arithmetic, meter);
    for (Node root : formula.roots()) {
      encoder.require(blaster.word(root)[0]);
    }
    encoder.flush();
  }

  Assignment decode(BitSet model) {
    Assignment assignment = new Assignment();
    for (Node node : formula.nodes()) {
      meter.tick();
      if (node.is(Kind.VARIABLE)) {
        assignment.set(node, encoder.valueOf(blaster.word(node), model));
      }
    }
    return assignment;
  }

  boolean isSatisfiedBy(Assignment assignment) {
    for (Node node : formula.nodes()) {
      // Node by node, so that the budget is polled.
      meter.tick(assignment.valueOf(node).width());
    }
    for (Node root : formula.roots()) {
      if (assignment.valueOf(root).isZero()) {
        return false;
      }
    }
    return true;
  }
}
