package org.tritwise.core.internal.rewrite;

import static org.tritwise.core.internal.node.Kind.ADD;
import static org.tritwise.core.internal.node.Kind.EQ;
import static org.tritwise.core.internal.node.Kind.ITE;
import static org.tritwise.core.internal.node.Kind.NOT;
import static org.tritwise.core.internal.rewrite.Patterns.areComplements;
import static org.tritwise.core.internal.rewrite.Patterns.isOne;
import static org.tritwise.core.internal.rewrite.Patterns.isZero;
import static org.tritwise.core.internal.rewrite.Patterns.partner;

import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;

/** Rules for if-then-else. */
final class IteRules {
  private IteRules() {}

  static @Nullable Node ite(Rewriter r, Node condition, Node then, Node otherwise) {
    if (condition.isConstant()) {
      return r.by(Rule.ITE_DECIDED, isZero(condition) ? otherwise : then);
    }
    if (then == otherwise || partner(condition, EQ, then) == otherwise) {
      return r.by(Rule.ITE_SAME_BRANCHES, otherwise);
    }
    if (condition.is(NOT)) {
      return r.by(
          Rule.ITE_NOT_CONDITION,
          r.ite(condition.operand(0), /* then= */ otherwise, /* otherwise= */ then));
    }
    if (then.is(NOT) && otherwise.is(NOT)) {
      Node plain = r.ite(condition, then.operand(0), otherwise.operand(0));
      return r.by(Rule.ITE_NOT_BRANCHES, r.not(plain));
    }
    if (then.width() == 1) {
      Node connective = connective(r, condition, then, otherwise);
      if (connective != null) {
        return r.by(Rule.ITE_CONNECTIVE, connective);
      }
      Node ifSet = given(r, then, condition, true);
      Node ifClear = given(r, otherwise, condition, false);
      if (ifSet != then || ifClear != otherwise) {
        return r.by(Rule.ITE_KNOWN_CONDITION, r.ite(condition, ifSet, ifClear));
      }
    }
    if ((isOne(then) && isZero(otherwise)) || (isZero(then) && isOne(otherwise))) {
      Node bit = isOne(then) ? condition : r.not(condition);
      return r.by(Rule.ITE_INDICATOR, r.zeroExtend(bit, then.width() - 1));
    }
    Node base = withoutOffset(then);
    if (base == withoutOffset(otherwise)) { // ite(c, x + k, x) = x + ite(c, k, 0)
      Node offset = r.ite(condition, offsetOf(r, then), offsetOf(r, otherwise));
      return r.by(Rule.ITE_OFFSETS, r.add(base, offset));
    }
    Node sum = oneAdder(r, condition, then, otherwise);
    if (sum != null) {
      return sum;
    }
    Node merged = nested(r, condition, then, otherwise, 1);
    return merged != null ? merged : nested(r, condition, otherwise, then, 2);
  }

  /** A conjunction, or its negation, without an operand that the branch makes true. */
  private static Node given(Rewriter r, Node node, Node condition, boolean isSet) {
    Node inner = Patterns.withoutNot(node);
    for (int i = 0; i < 2 && inner.is(Kind.AND); i++) {
      if (isSet ? inner.operand(i) == condition : areComplements(inner.operand(i), condition)) {
        return inner == node ? inner.operand(1 - i) : r.not(inner.operand(1 - i));
      }
    }
    return node;
  }

  /** A choice between x + y and x - y needs only one adder. */
  private static @Nullable Node oneAdder(Rewriter r, Node condition, Node then, Node otherwise) {
    Node sum = then.is(ADD) ? then : otherwise;
    Node difference = sum == then ? otherwise : then;
    for (int i = 0; i < 2 && sum.is(ADD) && difference.is(NOT); i++) {
      Node x = sum.operand(i);
      Node rest = partner(difference.operand(0), ADD, sum.operand(1 - i));
      if (rest != null && areComplements(rest, x)) { // x - y is ~(~x + y), so flip before and after
        Node flips = r.signExtend(sum == then ? r.not(condition) : condition, x.width() - 1);
        return r.by(
            Rule.ITE_SUM_OR_DIFFERENCE, r.xor(r.add(r.xor(x, flips), sum.operand(1 - i)), flips));
      }
    }
    return null;
  }

  private static Node withoutOffset(Node node) {
    return Patterns.withConstant(node, ADD) ? node.operand(0) : node;
  }

  private static Node offsetOf(Rewriter r, Node node) {
    return Patterns.withConstant(node, ADD) ? node.operand(1) : r.constant(0, node.width());
  }

  private static @Nullable Node connective(Rewriter r, Node condition, Node then, Node otherwise) {
    if (isOne(then) || then == condition) {
      return r.or(condition, otherwise);
    }
    if (isZero(then) || areComplements(then, condition)) {
      return r.and(r.not(condition), otherwise);
    }
    if (isOne(otherwise) || areComplements(otherwise, condition)) {
      return r.or(r.not(condition), then);
    }
    if (isZero(otherwise) || otherwise == condition) {
      return r.and(condition, then);
    }
    return areComplements(then, otherwise) ? r.xor(condition, otherwise) : null;
  }

  /** The rules for a branch, the operand at {@code position}, that is itself a choice. */
  private static @Nullable Node nested(
      Rewriter r, Node condition, Node branch, Node other, int position) {
    if (!branch.is(ITE)) {
      return null;
    }
    for (int i = 1; i <= 2; i++) {
      boolean decided = branch.operand(0) == condition && i == position;
      if (decided || branch.operand(3 - i) == other) {
        Node outer = position == 1 ? condition : r.not(condition);
        Node inner = i == 1 ? branch.operand(0) : r.not(branch.operand(0));
        return r.by(Rule.ITE_NESTED, r.ite(r.and(outer, inner), branch.operand(i), other));
      }
    }
    return null;
  }

  /** op(ite(c, k1, k2), k) = ite(c, op(k1, k), op(k2, k)), whose branches are constants again. */
  static @Nullable Node liftOverConstants(Rewriter r, Node node) {
    if (node.arity() != 2) {
      return null;
    }
    Node a = node.operand(0);
    Node b = node.operand(1);
    Node choice = b.isConstant() ? a : a.isConstant() ? b : null;
    if (choice == null
        || !choice.is(ITE)
        || !choice.operand(1).isConstant()
        || !choice.operand(2).isConstant()) {
      return null;
    }
    Node then = onBranch(r, node, choice, 1);
    return r.by(Rule.ITE_LIFT, r.ite(choice.operand(0), then, onBranch(r, node, choice, 2)));
  }

  private static Node onBranch(Rewriter r, Node node, Node choice, int position) {
    Node branch = choice.operand(position);
    return node.operand(0) == choice
        ? r.binary(node.kind(), branch, node.operand(1))
        : r.binary(node.kind(), node.operand(0), branch);
  }
}
