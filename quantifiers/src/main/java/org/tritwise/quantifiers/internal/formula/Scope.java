package org.tritwise.quantifiers.internal.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tritwise.core.internal.node.Node;

/** The body of a quantifier that is being made, and how its variables are used there. */
final class Scope {
  private final Formulas formulas;
  private final Set<Node> variables;
  private final Node body;
  private final Set<Node> dependents;
  private final Map<Node, Integer> uses = new HashMap<>();
  private final Polarities polarities;

  /** Drops the unused variables from the set. A pass adds to it those that it introduces. */
  Scope(Formulas formulas, Set<Node> variables, Node body) {
    this.formulas = formulas;
    this.variables = variables;
    this.body = body;
    dependents = formulas.dependents(List.of(body), variables);
    uses.put(body, 1);
    for (Node node : dependents) {
      formulas.meter().tick(4);
      for (Node input : formulas.inputs(node)) {
        uses.merge(input, formulas.isProxy(node) ? 2 : 1, Integer::sum);
      }
    }
    variables.retainAll(uses.keySet());
    polarities = new Polarities(formulas, body, List.copyOf(dependents));
  }

  Formulas formulas() {
    return formulas;
  }

  Set<Node> variables() {
    return variables;
  }

  Node body() {
    return body;
  }

  /** The nodes that depend on a variable, operands first. */
  Set<Node> dependents() {
    return dependents;
  }

  Polarities polarities() {
    return polarities;
  }

  boolean depends(Node node) {
    return dependents.contains(node) || variables.contains(node);
  }

  /** How often a dependent node is an operand. An inner quantifier counts as several uses. */
  int uses(Node node) {
    return uses.getOrDefault(node, 0);
  }

  Node newVariable(int width) {
    Node variable = formulas.fresh(width);
    variables.add(variable);
    return variable;
  }
}
