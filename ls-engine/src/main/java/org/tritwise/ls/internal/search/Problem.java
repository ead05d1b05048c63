package org.tritwise.ls.internal.search;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.engine.ConstantBits;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.ls.internal.circuit.Circuit;
import org.tritwise.ls.internal.circuit.CircuitCompiler;
import org.tritwise.ls.internal.circuit.Domains;
import org.tritwise.ls.internal.circuit.OperatorExpansion;
import org.tritwise.ls.internal.path.Feature;
import org.tritwise.ls.internal.path.Inequalities;
import org.tritwise.ls.internal.ranges.RangeAnalysis;
import org.tritwise.ls.internal.state.Readers;

/** All that is computed once for a formula, and shared by the searches on it. */
final class Problem {
  final Technique technique;
  final Set<Feature> features;
  final Circuit circuit;
  final Readers readers;
  final Domains domains;
  final @Nullable Inequalities inequalities;
  final boolean contradictory;
  final @Nullable Assignment start;

  Problem(
      Formula simplified,
      Technique technique,
      Set<Feature> features,
      ConstantBits.Analysis analysis,
      Meter meter) {
    this.technique = technique;
    this.features = features;
    start = simplified.start();
    Formula formula =
        technique.hasAllOperators()
            ? simplified
            : OperatorExpansion.apply(simplified, technique::expands, meter);
    circuit = CircuitCompiler.compile(formula, meter);
    readers = new Readers(circuit, meter);
    inequalities = technique == Technique.PROP_CB_PLUS ? new Inequalities(circuit) : null;
    domains =
        new Domains(
            circuit, technique.usesConstantBits() ? analysis.analyse(formula, meter) : null, meter);
    contradictory =
        features.contains(Feature.RANGES) && !new RangeAnalysis(circuit, domains, meter).tighten();
  }
}
