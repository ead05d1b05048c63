package org.tritwise.quantifiers.internal.select;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tritwise.core.internal.node.Node;
import org.tritwise.quantifiers.internal.formula.Formulas;

/** Hands out the variables that stand for choice terms: to each instance the same ones. */
public final class Choices {
  private record Place(int number, int width) {}

  private final Formulas formulas;
  private final Map<Place, Node> variables = new HashMap<>();
  private final List<Node> taken = new ArrayList<>();

  public Choices(Formulas formulas) {
    this.formulas = formulas;
  }

  Node next(int width) {
    Node variable =
        variables.computeIfAbsent(new Place(taken.size(), width), place -> formulas.fresh(width));
    taken.add(variable);
    return variable;
  }

  /** Those handed out since the last call. */
  List<Node> finish() {
    List<Node> all = List.copyOf(taken);
    taken.clear();
    return all;
  }
}
