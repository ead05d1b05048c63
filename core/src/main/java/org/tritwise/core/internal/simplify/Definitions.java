package org.tritwise.core.internal.simplify;

import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.rewrite.Polynomial;
import org.tritwise.core.internal.rewrite.Rewriter;

/**
 * Solves roots for variables: at most one variable for each root and one root for each variable.
 * The definitions may form cycles, which {@link Substitution} breaks.
 */
final class Definitions {
  /** How deep to look for the variable in its own definition, before choosing another. */
  private static final int OCCURRENCE_DEPTH = 4;

  private final Rewriter r;
  private final @Nullable Node[] definitions;
  private final @Nullable Node[] solvedByRoot;

  Definitions(Rewriter r, Formula formula) {
    this.r = r;
    definitions = new Node[r.table().size()];
    solvedByRoot = new Node[definitions.length];
    for (Node root : formula.roots()) {
      solveDirectly(root);
    }
    // Solving inside a sum builds new arithmetic, so it gets only the variables left over.
    for (Node root : formula.roots()) {
      if (root.is(Kind.EQ) && solvedByRoot[root.id()] == null) {
        solveLinear(root);
      }
    }
  }

  @Nullable Node of(Node variable) {
    return variable.id() < definitions.length ? definitions[variable.id()] : null;
  }

  void drop(Node variable) {
    definitions[variable.id()] = null;
  }

  /** Whether the root says no more than a definition that still stands. */
  boolean absorbs(Node root) {
    Node variable = solvedByRoot[root.id()];
    return variable != null && definitions[variable.id()] != null;
  }

  private void solveDirectly(Node root) {
    boolean negated = root.is(Kind.NOT);
    Node atom = negated ? root.operand(0) : root;
    if (atom.is(Kind.VARIABLE)) {
      define(root, atom, r.bool(!negated));
    } else if (atom.is(Kind.XOR) || (atom.is(Kind.EQ) && !negated)) {
      boolean differ = atom.is(Kind.XOR) && !negated;
      for (int i = 1; i >= 0 && solvedByRoot[root.id()] == null; i--) {
        isolate(root, atom.operand(i), atom.operand(1 - i), differ);
      }
    }
  }

  /** Solves side = other, or side = ~other if they {@code differ}. */
  private void isolate(Node root, Node side, Node other, boolean differ) {
    if (side.is(Kind.NOT)) {
      isolate(root, side.operand(0), other, !differ);
    } else if (isFree(side)) {
      define(root, side, differ ? r.not(other) : other);
    } else if (side.is(Kind.XOR)) {
      for (int i = 1; i >= 0 && solvedByRoot[root.id()] == null; i--) {
        if (isFree(side.operand(i))) {
          isolate(root, side.operand(i), r.xor(other, side.operand(1 - i)), differ);
        }
      }
    }
  }

  private void solveLinear(Node root) {
    if (!Polynomial.isArithmetic(root.operand(0)) && !Polynomial.isArithmetic(root.operand(1))) {
      return;
    }
    Polynomial difference = Polynomial.difference(r, root.operand(0), root.operand(1));
    for (Node variable : difference.solvableVariables()) {
      if (isFree(variable)) {
        define(root, variable, difference.solveFor(variable));
        return;
      }
    }
  }

  private boolean isFree(Node node) {
    return node.is(Kind.VARIABLE) && definitions[node.id()] == null;
  }

  private void define(Node root, Node variable, Node definition) {
    if (isFree(variable) && !occurs(variable, definition, OCCURRENCE_DEPTH)) {
      definitions[variable.id()] = definition;
      solvedByRoot[root.id()] = variable;
    }
  }

  private static boolean occurs(Node variable, Node in, int depth) {
    for (int i = 0; depth > 0 && i < in.arity(); i++) {
      if (occurs(variable, in.operand(i), depth - 1)) {
        return true;
      }
    }
    return in == variable;
  }
}
