package org.tritwise.ls.internal.search;

import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.engine.ConstantBits;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.ls.internal.circuit.Circuit;
import org.tritwise.ls.internal.circuit.CircuitCompiler;
import org.tritwise.ls.internal.circuit.Domains;
import org.tritwise.ls.internal.circuit.OperatorExpansion;
import org.tritwise.ls.internal.path.Inequalities;
import org.tritwise.ls.internal.state.Program;

/** All that is computed once for a formula, and shared by the searches on it. */
final class Problem {
  final Circuit circuit;
  final Program program;
  final Domains domains;
  final @Nullable Inequalities inequalities;

  Problem(Formula simplified, Technique technique, ConstantBits.Analysis analysis, Meter meter) {
    Formula formula =
        technique.tightensBounds()
            ? simplified
            : OperatorExpansion.apply(simplified, technique::expands, meter);
    circuit = CircuitCompiler.compile(formula, meter);
    program = new Program(circuit);
    domains =
        new Domains(
            circuit, technique.usesConstantBits() ? analysis.analyse(formula, meter) : null);
    inequalities = technique.tightensBounds() ? new Inequalities(circuit) : null;
  }
}
