package org.tritwise.quantifiers.internal.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.rewrite.Rewriter;
import org.tritwise.quantifiers.internal.conditions.Operation;
import org.tritwise.quantifiers.internal.conditions.Relation;

/**
 * Removes bound variables that are used once. Such a variable gives the operation above it any
 * value, or any high bits, so that becomes a variable in turn. When this reaches a literal, the
 * invertibility conditions tell whether the literal can be made true, and whether false.
 */
final class Unconstrained {
  /** A value whose high bits can be chosen at will, above low bits, if any, that cannot. */
  private record Loose(int chosenBits, @Nullable Node low) {}

  /** When a literal can be made true, and when false. */
  private record Outcomes(Node canHold, Node canFail) {}

  private final Scope scope;
  private final Rewriter r;
  private final NodeConditions conditions;
  private final Map<Node, Node> images = new HashMap<>();

  /** Holds only nodes that are used once, so that the one user may do the choosing. */
  private final Map<Node, Loose> loose = new HashMap<>();

  private boolean changed;

  private Unconstrained(Scope scope) {
    this.scope = scope;
    r = scope.formulas().rewriter();
    conditions = scope.formulas().conditions();
  }

  static Node remove(Scope scope) {
    Unconstrained pass = new Unconstrained(scope);
    for (Node node : scope.dependents()) {
      scope.formulas().meter().tick(8);
      pass.visit(node);
    }
    return pass.changed ? pass.image(scope.body()) : scope.body();
  }

  private void visit(Node node) {
    Loose result = node.arity() == 0 ? null : looseness(node);
    if (result != null) {
      Node chosen = scope.newVariable(result.chosenBits());
      images.put(node, result.low() == null ? chosen : r.concat(chosen, result.low()));
      changed |= !node.is(Kind.CONCAT) || result.low() == null;
    } else if (node.arity() > 0) {
      Node literal = literal(node);
      changed |= literal != null;
      images.put(node, literal != null ? literal : scope.formulas().rebuild(node, images));
    } else if (scope.variables().contains(node)) {
      result = whole(node);
    }
    if (result != null && scope.uses(node) == 1) {
      loose.put(node, result);
    }
  }

  private @Nullable Loose looseness(Node node) {
    Loose first = loose.get(node.operand(0));
    return switch (node.kind()) {
      case NOT ->
          first == null || first.low() == null
              ? first
              : new Loose(first.chosenBits(), r.not(first.low()));
      case ADD, XOR -> sum(node);
      case MUL -> product(node);
      case AND -> isWhole(node, 0) && isWhole(node, 1) ? whole(node) : null;
      case EXTRACT ->
          first != null && node.low() >= node.operand(0).width() - first.chosenBits()
              ? whole(node)
              : null;
      case CONCAT -> concatenation(node);
      case ITE -> {
        int wholes = (isWhole(node, 0) ? 1 : 0) + (isWhole(node, 1) ? 1 : 0);
        yield wholes + (isWhole(node, 2) ? 1 : 0) >= 2 ? whole(node) : null;
      }
      default -> null;
    };
  }

  private @Nullable Loose sum(Node node) {
    int position = chosenBits(node, 0) >= chosenBits(node, 1) ? 0 : 1;
    Loose looser = loose.get(node.operand(position));
    if (looser == null || looser.low() == null) {
      return looser;
    }
    Node low = looser.low();
    Node other = image(node.operand(1 - position));
    return new Loose(
        looser.chosenBits(),
        node.is(Kind.ADD)
            ? Linear.lowSum(r, low, other, low.width())
            : r.xor(low, r.below(other, low.width())));
  }

  private @Nullable Loose product(Node node) {
    if (!isWhole(node, 0)) {
      return null;
    } else if (!node.operand(1).isConstant() || node.operand(1).value().isZero()) {
      return isWhole(node, 1) ? whole(node) : null;
    }
    int zeros = node.operand(1).value().trailingZeros();
    return new Loose(node.width() - zeros, zeros == 0 ? null : r.constant(0, zeros));
  }

  private @Nullable Loose concatenation(Node node) {
    Loose high = loose.get(node.operand(0));
    Loose low = loose.get(node.operand(1));
    if (high == null) {
      return null;
    } else if (high.low() != null) {
      return new Loose(high.chosenBits(), r.concat(high.low(), image(node.operand(1))));
    }
    return low != null
        ? new Loose(high.chosenBits() + low.chosenBits(), low.low())
        : new Loose(high.chosenBits(), image(node.operand(1)));
  }

  private @Nullable Node literal(Node node) {
    if (!node.is(Kind.EQ) && !node.is(Kind.ULT) && !node.is(Kind.SLT)) {
      return null;
    }
    Relation relation = Literal.of(node, true).relation();
    Outcomes outcomes = outcomes(node.operand(0), relation, image(node.operand(1)));
    if (outcomes == null) {
      outcomes = outcomes(node.operand(1), relation.mirrored(), image(node.operand(0)));
    }
    if (outcomes == null) {
      return null;
    } else if (scope.polarities().onlyHelps(node)) {
      return outcomes.canHold();
    }
    Node mustHold = r.not(outcomes.canFail());
    return scope.polarities().onlyHarms(node)
        ? mustHold
        : r.or(mustHold, r.and(scope.newVariable(1), outcomes.canHold()));
  }

  private @Nullable Outcomes outcomes(Node side, Relation relation, Node t) {
    Loose direct = loose.get(side);
    if (direct != null) {
      Node low = direct.low();
      if (low != null && relation == Relation.EQ) {
        return new Outcomes(Linear.difference(r, low, t, low.width()).isZero(), r.bool(true));
      }
      return low == null
          ? lookUp(Operation.X, relation, t, t)
          : lookUp(Operation.X_CONCAT_S, relation, low, t);
    }
    Node inner = side;
    Node target = t;
    Relation current = relation;
    while (scope.uses(inner) == 1 && scope.depends(inner)) {
      if (inner.is(Kind.NOT)) {
        target = r.not(target);
        current = current.mirrored();
        inner = inner.operand(0);
      } else if (inner.is(Kind.ADD) && current == Relation.EQ) {
        int position = scope.depends(inner.operand(0)) ? 0 : 1;
        target = r.subtract(target, image(inner.operand(1 - position)));
        inner = inner.operand(position);
      } else {
        return byTable(inner, current, target);
      }
    }
    return null;
  }

  private @Nullable Outcomes byTable(Node node, Relation relation, Node t) {
    for (int i = 0; i < 2 && node.arity() == 2; i++) {
      Operation row = NodeConditions.row(node, i);
      Node s = image(node.operand(1 - i));
      // A large condition over other bound variables is harder to instantiate than the literal.
      boolean small = node.is(Kind.AND) || node.is(Kind.CONCAT);
      if (row != Operation.X
          && isWhole(node, i)
          && NodeConditions.areAffordable(row, node.width())
          && (small || isGround(s) && isGround(t))) {
        return lookUp(row, relation, s, t);
      }
    }
    return null;
  }

  private boolean isGround(Node node) {
    return scope.formulas().dependents(List.of(node), scope.variables()).isEmpty();
  }

  private Outcomes lookUp(Operation row, Relation relation, Node s, Node t) {
    return new Outcomes(
        conditions.solvable(row, relation, s, t),
        conditions.solvable(row, relation.negated(), s, t));
  }

  private int chosenBits(Node node, int position) {
    Loose operand = loose.get(node.operand(position));
    return operand == null ? 0 : operand.chosenBits();
  }

  private boolean isWhole(Node node, int position) {
    return chosenBits(node, position) == node.operand(position).width();
  }

  private static Loose whole(Node node) {
    return new Loose(node.width(), null);
  }

  private Node image(Node node) {
    return images.getOrDefault(node, node);
  }
}
