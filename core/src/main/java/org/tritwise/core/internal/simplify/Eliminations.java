package org.tritwise.core.internal.simplify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeTable;

/** The variables that simplification removed, each with a definition over those it then kept. */
final class Eliminations {
  /** The definitions from {@code first} on are one way to give the operation the result's value. */
  private record Choice(int first, Node operation, Node result) {}

  /** By the index of their last definition. */
  private final Map<Integer, Choice> choices = new HashMap<>();

  private final List<Node> variables = new ArrayList<>();
  private final List<Node> definitions = new ArrayList<>();
  private final List<Node> standIns = new ArrayList<>();
  private final List<Node> meanings = new ArrayList<>();

  void define(Node variable, Node definition) {
    variables.add(variable);
    definitions.add(definition);
  }

  /** A new variable that takes the place of the node. */
  Node standInFor(Node node, NodeTable table) {
    Node variable = table.variable(node.width());
    standIns.add(variable);
    meanings.add(node);
    return variable;
  }

  /** Notes that any values will do for the latest variables if the two nodes are then equal. */
  void allowOthers(int first, Node operation, Node result) {
    choices.put(size() - 1, new Choice(first, operation, result));
  }

  Node variable(int index) {
    return variables.get(index);
  }

  Node definition(int index) {
    return definitions.get(index);
  }

  /** Gives each new variable the value of the node that it stands in for. */
  void extend(Assignment start, Meter meter) {
    for (int i = 0; i < standIns.size(); i++) {
      start.set(standIns.get(i), start.valueOf(meanings.get(i), meter));
    }
  }

  int size() {
    return variables.size();
  }

  /** Extends a model of the simplified formula to the removed variables, latest first. */
  void restore(Assignment assignment, @Nullable Assignment start, Meter meter) {
    if (start != null) {
      assignment.fallBackOn(start);
    }
    for (int end = variables.size(); end > 0; ) {
      Choice choice = start == null ? null : choices.get(end - 1);
      if (start != null && choice != null && suits(start, choice, end, assignment, meter)) {
        end = choice.first();
      } else {
        end--;
        assignment.set(variables.get(end), assignment.valueOf(definitions.get(end), meter));
      }
    }
  }

  /** Whether the variables of a choice can keep their starting values. */
  private boolean suits(
      Assignment start, Choice choice, int end, Assignment assignment, Meter meter) {
    Assignment trial = new Assignment();
    for (int i = 0; i < choice.operation().arity(); i++) {
      Node operand = choice.operation().operand(i);
      boolean chosen = variables.subList(choice.first(), end).contains(operand);
      trial.set(operand, (chosen ? start : assignment).valueOf(operand, meter));
    }
    return trial
        .valueOf(choice.operation(), meter)
        .equals(assignment.valueOf(choice.result(), meter));
  }
}
