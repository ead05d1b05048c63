package org.tritwise.core.internal.simplify;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.rewrite.Polynomial;
import org.tritwise.core.internal.rewrite.Rewriter;

/** Solves roots for variables: at most one variable for each root, and one definition for each. */
final class Equations {
  /** How deep to look for the variable in its own definition, before choosing another. */
  private static final int OCCURRENCE_DEPTH = 4;

  private final Rewriter r;
  private final Definitions definitions = new Definitions();
  private final BitSet frozen;

  /** The roots ~(a & b) met so far, by the literals a and b. */
  private final Map<Long, Node> clauses = new HashMap<>();

  private Equations(Rewriter r, BitSet frozen) {
    this.frozen = frozen;
    this.r = r;
  }

  /** Variables whose ids are frozen get no definition. */
  static Definitions solve(Rewriter r, Formula formula, BitSet frozen) {
    Equations equations = new Equations(r, frozen);
    for (Node root : formula.roots()) {
      r.table().tick();
      equations.solveDirectly(root);
    }
    // Solving inside a sum builds new arithmetic, so it gets only the variables left over.
    for (Node root : formula.roots()) {
      r.table().tick();
      if (root.is(Kind.EQ) && !equations.definitions.absorbs(root)) {
        equations.solveLinear(root);
      }
    }
    return equations.definitions;
  }

  private void solveDirectly(Node root) {
    boolean negated = root.is(Kind.NOT);
    Node atom = negated ? root.operand(0) : root;
    if (atom.is(Kind.VARIABLE)) {
      define(root, atom, r.bool(!negated));
    } else if (atom.is(Kind.XOR) || (atom.is(Kind.EQ) && !negated)) {
      isolateEither(root, atom, atom.is(Kind.XOR) && !negated);
    } else if (atom.is(Kind.AND)) {
      pairClause(root, atom);
    }
  }

  /** ~(a & b) and ~(~a & ~b) together say that a and b differ. */
  private void pairClause(Node root, Node atom) {
    long a = literal(atom.operand(0));
    long b = literal(atom.operand(1));
    long key = (Math.min(a, b) << 32) + Math.max(a, b);
    Node mirror = clauses.remove(scramble(key ^ (1L << 32 | 1)));
    if (mirror == null) {
      clauses.put(scramble(key), root);
      return;
    }
    for (int i = 1; i >= 0 && !definitions.absorbs(root); i--) {
      Node side = atom.operand(i);
      Node variable = side.is(Kind.NOT) ? side.operand(0) : side;
      Node other = side == variable ? r.not(atom.operand(1 - i)) : atom.operand(1 - i);
      if (define(root, variable, other)) {
        definitions.add(mirror, variable, other);
      }
    }
  }

  private static long literal(Node node) {
    return node.is(Kind.NOT) ? 2L * node.operand(0).id() + 1 : 2L * node.id();
  }

  /** One-to-one; without it the two halves of neighbouring keys cancel in the hash code. */
  private static long scramble(long key) {
    return key * 0x9e37_79b9_7f4a_7c15L;
  }

  private void isolateEither(Node root, Node atom, boolean differ) {
    for (int i = 1; i >= 0 && !definitions.absorbs(root); i--) {
      isolate(root, atom.operand(i), atom.operand(1 - i), differ);
    }
  }

  /** Solves side = other, or side = ~other if they {@code differ}. */
  private void isolate(Node root, Node side, Node other, boolean differ) {
    if (side.is(Kind.NOT)) {
      isolate(root, side.operand(0), other, !differ);
    } else if (isFree(side)) {
      define(root, side, differ ? r.not(other) : other);
    } else if (side.is(Kind.XOR)) {
      for (int i = 1; i >= 0 && !definitions.absorbs(root); i--) {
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
    return node.is(Kind.VARIABLE) && definitions.of(node) == null && !frozen.get(node.id());
  }

  private boolean define(Node root, Node variable, Node definition) {
    boolean defines = isFree(variable) && !occurs(variable, definition, OCCURRENCE_DEPTH);
    if (defines) {
      definitions.add(root, variable, definition);
    }
    return defines;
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
