package org.tritwise.quantifiers.internal.search;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Node;
import org.tritwise.quantifiers.internal.formula.Formulas;
import org.tritwise.quantifiers.internal.formula.Quantifier;
import org.tritwise.quantifiers.internal.select.Choices;
import org.tritwise.quantifiers.internal.select.Instance;
import org.tritwise.quantifiers.internal.select.Selection;
import org.tritwise.quantifiers.internal.select.Selector;

/** What all loops of one check share. */
final class Workspace {
  /** A query, and the lane that works on it. */
  record Task(Node query, Lane lane) {}

  final Formulas formulas;
  final Ground ground;

  /** Queries that have no model. */
  final Set<Node> refuted = new HashSet<>();

  /** Searches that outlasted a turn. They keep their answer for a lane that asks later. */
  final Map<Task, Refinement> longSearches = new HashMap<>();

  private final Choices choices;
  private final SplittableRandom random;

  Workspace(Formulas formulas, Supplier<GroundSolver> solvers, long seed) {
    this.formulas = formulas;
    ground = new Ground(solvers, formulas);
    choices = new Choices(formulas);
    random = new SplittableRandom(seed);
  }

  /** An instance from values for a quantifier's free variables and a witness for its bound ones. */
  Instance select(Quantifier quantifier, Assignment outer, Assignment witness, Selector selector) {
    Assignment values = new Assignment();
    quantifier.free().forEach(variable -> values.set(variable, outer.valueOf(variable)));
    quantifier.variables().forEach(variable -> values.set(variable, witness.valueOf(variable)));
    return Selection.of(formulas, quantifier, values, selector, choices, random);
  }
}
