package org.tritwise.ls.internal.search;

import java.util.HashMap;
import java.util.Map;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.ls.internal.circuit.Circuit;
import org.tritwise.ls.internal.circuit.CircuitCompiler;
import org.tritwise.ls.internal.circuit.Domains;
import org.tritwise.ls.internal.ranges.RangeAnalysis;
import org.tritwise.ternary.Ternary;

/** What the analysis of ranges knows of a formula's variables, for use outside the search. */
public final class ImpliedBits {
  private ImpliedBits() {}

  /** The variables of which some bit is the same in every model. */
  public static Map<Node, Ternary> ofVariables(Formula formula, Meter meter) {
    Circuit circuit = CircuitCompiler.compile(formula, meter);
    Domains domains =
        new Domains(circuit, SearchEngine.WORD_LEVEL_BITS.analyse(formula, meter), meter);
    new RangeAnalysis(circuit, domains, meter).tighten();
    Map<Node, Ternary> implied = new HashMap<>();
    for (int gate = 0; gate < circuit.size(); gate++) {
      if (circuit.kind(gate) == Kind.VARIABLE) {
        Ternary bits = Ternary.of(domains.lo.get(2 * gate), domains.lo.get(2 * gate + 1).not());
        if (!bits.equals(Ternary.free(bits.width()))) {
          implied.put(circuit.nodes[gate], bits);
        }
      }
    }
    return implied;
  }
}
