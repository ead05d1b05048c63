package org.tritwise.core.internal.simplify;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeMap;
import org.tritwise.core.internal.node.NodeTable;
import org.tritwise.core.internal.rewrite.Rewriter;

/**
 * Replaces an operation by a fresh variable y when variables that occur nowhere else can give it
 * any value. Those variables are then defined in terms of y.
 */
final class UnconstrainedTerms {
  private final Rewriter r;
  private final NodeTable table;
  private final Eliminations eliminations;
  private final BitSet shared;
  private final NodeMap replacements = new NodeMap();

  private UnconstrainedTerms(Rewriter r, Eliminations eliminations, Formula formula) {
    this.r = r;
    this.table = r.table();
    this.eliminations = eliminations;
    shared = formula.findShared();
  }

  /** The result is not rewritten: rules could copy a fresh variable and so spoil the counts. */
  static Formula apply(Rewriter r, Eliminations eliminations, Formula formula) {
    return new UnconstrainedTerms(r, eliminations, formula).replaceIn(formula);
  }

  private Formula replaceIn(Formula formula) {
    int before = eliminations.size();
    for (Node node : formula.nodes()) {
      int first = eliminations.size();
      Node rebuilt = table.rebuild(node, replacements);
      Node replacement = hasFreeOperand(node) ? eliminate(node) : null;
      if (replacement != null) {
        eliminations.allowOthers(first, rebuilt, replacement);
      }
      replacements.put(node, replacement != null ? replacement : rebuilt);
    }
    return eliminations.size() == before
        ? formula
        : new Formula(table, formula.rootsReplacedBy(replacements));
  }

  private @Nullable Node eliminate(Node node) {
    return switch (node.kind()) {
      case CONSTANT, VARIABLE, SIGN_EXTEND -> null;
      case NOT -> complement(node);
      case EXTRACT -> slice(node);
      case ADD, XOR, EQ -> invertible(node, isFree(node, 0) ? 0 : 1);
      case ULT, SLT -> comparison(node, isFree(node, 0) ? 0 : 1);
      case AND, MUL, UDIV, UREM, SHL, LSHR, ASHR, CONCAT ->
          isFree(node, 0) && isFree(node, 1) ? bothFree(node) : null;
      case ITE -> choice(node);
    };
  }

  private Node complement(Node node) {
    Node y = eliminations.standInFor(node, table);
    define(node, 0, table.not(y));
    return y;
  }

  private Node slice(Node node) {
    Node y = eliminations.standInFor(node, table);
    Node placed = node.low() == 0 ? y : r.concat(y, r.constant(0, node.low()));
    define(node, 0, r.zeroExtend(placed, node.operand(0).width() - placed.width()));
    return y;
  }

  private Node invertible(Node node, int free) {
    Node y = eliminations.standInFor(node, table);
    Node s = operand(node, 1 - free);
    define(
        node,
        free,
        switch (node.kind()) {
          case ADD -> table.not(table.binary(Kind.ADD, table.not(y), s));
          case XOR -> table.binary(Kind.XOR, y, s);
          default -> table.ite(y, s, table.not(s));
        });
    return y;
  }

  /** x < s can always be false, and can be true unless s is the least value; likewise s < x. */
  private Node comparison(Node node, int free) {
    Node y = eliminations.standInFor(node, table);
    Node s = operand(node, 1 - free);
    BitVector least =
        node.is(Kind.ULT) ? BitVector.zero(s.width()) : BitVector.signedMinimum(s.width());
    Node extreme = r.constant(free == 0 ? least : least.not());
    define(node, free, table.ite(y, extreme, s));
    return table.binary(Kind.AND, y, table.not(table.binary(Kind.EQ, s, extreme)));
  }

  private Node bothFree(Node node) {
    Node y = eliminations.standInFor(node, table);
    if (node.is(Kind.CONCAT)) {
      define(node, 0, r.above(y, node.operand(1).width()));
      define(node, 1, r.below(y, node.operand(1).width()));
    } else {
      long neutral = node.is(Kind.AND) ? -1 : node.is(Kind.MUL) || node.is(Kind.UDIV) ? 1 : 0;
      define(node, 0, y);
      define(node, 1, r.constant(neutral, node.width()));
    }
    return y;
  }

  private @Nullable Node choice(Node node) {
    int branch = isFree(node, 1) ? 1 : 2;
    boolean otherIsFree = isFree(node, 3 - branch);
    if (!isFree(node, branch) || !(otherIsFree || isFree(node, 0))) {
      return null;
    }
    Node y = eliminations.standInFor(node, table);
    define(node, branch, y);
    if (otherIsFree) {
      define(node, 3 - branch, y);
    } else {
      define(node, 0, r.bool(branch == 1));
    }
    return y;
  }

  private boolean hasFreeOperand(Node node) {
    for (int i = 0; i < node.arity(); i++) {
      if (isFree(node, i)) {
        return true;
      }
    }
    return false;
  }

  private boolean isFree(Node node, int position) {
    return !shared.get(node.operand(position).id()) && operand(node, position).is(Kind.VARIABLE);
  }

  private Node operand(Node node, int position) {
    return replacements.get(node.operand(position));
  }

  private void define(Node node, int position, Node definition) {
    eliminations.define(operand(node, position), definition);
  }
}
