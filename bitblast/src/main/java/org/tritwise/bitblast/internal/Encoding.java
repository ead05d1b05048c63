package org.tritwise.bitblast.internal;

import java.util.BitSet;
import java.util.List;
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

/** Circuits and clauses for formulas of one table, and the way back from a model of the clauses. */
final class Encoding {
  final Aig aig;
  final CnfEncoder encoder;
  final LazyArithmetic arithmetic;
  final Blaster blaster;
  private final Meter meter;

  /** Products and divisions of at least {@code lazyWidth} bits are postponed. */
  Encoding(ClauseSink sink, int lazyWidth, Meter meter) {
    this.meter = meter;
    aig = new Aig(meter);
    encoder = new CnfEncoder(aig, sink, meter);
    arithmetic = new LazyArithmetic(aig, encoder, lazyWidth);
    blaster = new Blaster(aig, arithmetic, meter);
  }

  /**
   * Builds what the formula needs, and makes the facts true for good. Returns a literal of the
   * graph for each group of roots, true if they all are.
   */
  int[] add(Formula formula, List<Node> facts, List<List<Node>> groups) {
    blaster.add(formula);
    for (Node fact : facts) {
      encoder.require(blaster.word(fact)[0]);
    }
    int[] conjunctions = new int[groups.size()];
    for (int i = 0; i < conjunctions.length; i++) {
      conjunctions[i] = Aig.TRUE;
      for (Node root : groups.get(i)) {
        conjunctions[i] = aig.and(conjunctions[i], blaster.word(root)[0]);
      }
    }
    encoder.expose(conjunctions);
    encoder.flush();
    return conjunctions;
  }

  Assignment decode(Formula formula, BitSet model) {
    Assignment assignment = new Assignment();
    for (Node node : formula.nodes()) {
      meter.tick();
      if (node.is(Kind.VARIABLE)) {
        assignment.set(node, encoder.valueOf(blaster.word(node), model));
      }
    }
    return assignment;
  }
}
