package org.tritwise.core.internal.simplify;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.rewrite.Polynomial;
import org.tritwise.core.internal.rewrite.Rewriter;

/** A root of the form "guard implies equation", whose equation can be solved for some variables. */
final class Case {
  private static final int GUARD_DEPTH = 4;

  final Node root;
  final Node guard;
  final List<Node> variables;
  private final Node equation;
  private final @Nullable Polynomial difference;

  /** The guard and conjuncts of it: twice a node's id, plus one if it is negated. */
  private final List<Integer> literals = new ArrayList<>();

  private Case(Rewriter r, Node root, Node guard, Node equation) {
    this.root = root;
    this.guard = guard;
    this.equation = equation;
    Node a = equation.operand(0);
    Node b = equation.operand(1);
    boolean plain = a.is(Kind.VARIABLE) || b.is(Kind.VARIABLE);
    boolean linear = !plain && b.isConstant() && Polynomial.isArithmetic(a);
    difference = linear ? Polynomial.difference(r, a, b) : null;
    variables = difference != null ? difference.solvableVariables() : new ArrayList<>();
    for (int i = 1; i >= 0; i--) {
      if (equation.operand(i).is(Kind.VARIABLE)) {
        variables.add(equation.operand(i));
      }
    }
    collectLiterals(guard, GUARD_DEPTH);
  }

  static @Nullable Case of(Rewriter r, Node root) {
    if (!root.is(Kind.NOT) || !root.operand(0).is(Kind.AND)) {
      return null;
    }
    for (int i = 1; i >= 0; i--) {
      Node violation = root.operand(0).operand(i);
      if (violation.is(Kind.NOT) && violation.operand(0).is(Kind.EQ)) {
        Case found = new Case(r, root, root.operand(0).operand(1 - i), violation.operand(0));
        if (!found.variables.isEmpty()) {
          return found;
        }
      }
    }
    return null;
  }

  Node solveFor(Node variable) {
    if (difference != null) {
      return difference.solveFor(variable);
    }
    return equation.operand(equation.operand(0) == variable ? 1 : 0);
  }

  /** Whether the two guards can plainly not hold together. */
  boolean excludes(Case other) {
    for (int literal : literals) {
      if (other.literals.contains(literal ^ 1)) {
        return true;
      }
    }
    return false;
  }

  private void collectLiterals(Node node, int depth) {
    literals.add(node.is(Kind.NOT) ? 2 * node.operand(0).id() + 1 : 2 * node.id());
    for (int i = 0; i < 2 && depth > 0 && node.is(Kind.AND); i++) {
      collectLiterals(node.operand(i), depth - 1);
    }
  }
}
