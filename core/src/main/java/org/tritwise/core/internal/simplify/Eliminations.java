package org.tritwise.core.internal.simplify;

import java.util.ArrayList;
import java.util.List;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Node;

/** The variables that simplification removed, each with a definition over those it then kept. */
final class Eliminations {
  private final List<Node> variables = new ArrayList<>();
  private final List<Node> definitions = new ArrayList<>();

  void define(Node variable, Node definition) {
    variables.add(variable);
    definitions.add(definition);
  }

  int size() {
    return variables.size();
  }

  /** Extends a model of the simplified formula to the removed variables, latest first. */
  void restore(Assignment assignment, Meter meter) {
    for (int i = variables.size() - 1; i >= 0; i--) {
      meter.tick(8);
      assignment.set(variables.get(i), assignment.valueOf(definitions.get(i)));
    }
  }
}
