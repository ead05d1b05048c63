package org.tritwise.quantifiers.internal.formula;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.rewrite.Rewriter;

/** Variable elimination: finds the conjuncts that leave a bound variable exactly one value. */
final class Definitions {
  private final Scope scope;
  private final Rewriter r;
  private final Map<Node, Node> values = new HashMap<>();

  /** The variables that the values use. None of them is defined, so one substitution suffices. */
  private final Set<Node> used = new HashSet<>();

  private Definitions(Scope scope) {
    this.scope = scope;
    this.r = scope.formulas().rewriter();
  }

  static Map<Node, Node> find(Scope scope, List<Node> conjuncts) {
    Definitions definitions = new Definitions(scope);
    for (Node conjunct : conjuncts) {
      if (scope.depends(conjunct)) {
        definitions.examine(conjunct);
      }
    }
    return definitions.values;
  }

  private void examine(Node conjunct) {
    if (!conjunct.is(Kind.EQ)) {
      isolate(conjunct, r.bool(true));
      return;
    }
    Node a = conjunct.operand(0);
    Node b = conjunct.operand(1);
    if (isolate(a, b) || isolate(b, a)) {
      return;
    }
    Linear difference = Linear.difference(r, a, b);
    for (Node atom : difference.atoms()) {
      if (scope.variables().contains(atom)
          && difference.determines(atom)
          && define(atom, difference.solveFor(atom))) {
        return;
      }
    }
  }

  /** Solves side = value through a complement and an exclusive or. */
  private boolean isolate(Node side, Node value) {
    boolean complemented = side.is(Kind.NOT);
    Node plain = complemented ? side.operand(0) : side;
    Node target = complemented ? r.not(value) : value;
    for (int i = 0; i < 2 && plain.is(Kind.XOR); i++) {
      Node variable = plain.operand(i);
      if (isOpen(variable) && define(variable, r.xor(target, plain.operand(1 - i)))) {
        return true;
      }
    }
    return define(plain, target);
  }

  private boolean isOpen(Node node) {
    return scope.variables().contains(node) && !values.containsKey(node) && !used.contains(node);
  }

  private boolean define(Node variable, Node value) {
    if (!isOpen(variable)) {
      return false;
    }
    Set<Node> needed = scope.formulas().freeVariables(value);
    if (needed.contains(variable) || !Collections.disjoint(values.keySet(), needed)) {
      return false;
    }
    values.put(variable, value);
    used.addAll(needed);
    return true;
  }
}
