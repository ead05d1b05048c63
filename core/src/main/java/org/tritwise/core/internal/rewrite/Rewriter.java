package org.tritwise.core.internal.rewrite;

import org.jspecify.annotations.Nullable;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeTable;

/**
 * Makes simplified nodes. Each method returns a node equivalent to the operation it names, after
 * the rules for that operator. Rules call back into this class, so their nesting is capped: past
 * the cap a node is left as it is, which is always sound.
 */
public final class Rewriter {
  private static final int MAX_NESTING = 48;

  /** Sees every step, so that each rule can be checked by itself. */
  public interface Observer {
    void rewrote(Rule rule, Node before, Node after);
  }

  private final NodeTable table;
  private final Meter meter;
  private final @Nullable Observer observer;
  private final @Nullable Node[] truthValues = new Node[2];
  private int nesting;
  private Rule lastRule = Rule.CONSTANT_OPERANDS;

  public Rewriter(NodeTable table, Meter meter) {
    this(table, meter, null);
  }

  public Rewriter(NodeTable table, Meter meter, @Nullable Observer observer) {
    this.table = table;
    this.meter = meter;
    this.observer = observer;
  }

  public NodeTable table() {
    return table;
  }

  public Meter meter() {
    return meter;
  }

  public Node constant(BitVector value) {
    return table.constant(value);
  }

  public Node constant(long value, int width) {
    return table.constant(BitVector.of(value, width));
  }

  public Node bool(boolean value) {
    int bit = value ? 1 : 0;
    Node known = truthValues[bit];
    if (known == null) {
      known = constant(bit, 1);
      truthValues[bit] = known;
    }
    return known;
  }

  public Node not(Node a) {
    return a.is(Kind.NOT) ? a.operand(0) : rewrite(table.not(a));
  }

  public Node binary(Kind kind, Node a, Node b) {
    return rewrite(table.binary(kind, a, b));
  }

  public Node and(Node a, Node b) {
    return binary(Kind.AND, a, b);
  }

  public Node or(Node a, Node b) {
    return not(and(not(a), not(b)));
  }

  public Node xor(Node a, Node b) {
    return binary(Kind.XOR, a, b);
  }

  public Node add(Node a, Node b) {
    return binary(Kind.ADD, a, b);
  }

  public Node subtract(Node a, Node b) {
    return not(add(not(a), b));
  }

  public Node negate(Node a) {
    return add(not(a), constant(1, a.width()));
  }

  public Node multiply(Node a, Node b) {
    return binary(Kind.MUL, a, b);
  }

  public Node eq(Node a, Node b) {
    return binary(Kind.EQ, a, b);
  }

  public Node isZero(Node a) {
    return eq(a, constant(0, a.width()));
  }

  public Node isOnes(Node a) {
    return eq(a, constant(-1, a.width()));
  }

  public Node ult(Node a, Node b) {
    return binary(Kind.ULT, a, b);
  }

  public Node slt(Node a, Node b) {
    return binary(Kind.SLT, a, b);
  }

  public Node concat(Node high, Node low) {
    return binary(Kind.CONCAT, high, low);
  }

  public Node extract(Node a, int high, int low) {
    return high - low + 1 == a.width() ? a : rewrite(table.extract(a, high, low));
  }

  /** The bits of a from position {@code low} upwards. */
  public Node above(Node a, int low) {
    return extract(a, a.width() - 1, low);
  }

  /** The lowest {@code count} bits of a. */
  public Node below(Node a, int count) {
    return extract(a, count - 1, 0);
  }

  public Node sign(Node a) {
    return above(a, a.width() - 1);
  }

  public Node zeroExtend(Node a, int extraBits) {
    return extraBits == 0 ? a : concat(constant(0, extraBits), a);
  }

  public Node signExtend(Node a, int extraBits) {
    return extraBits == 0 ? a : rewrite(table.signExtend(a, extraBits));
  }

  public Node ite(Node condition, Node then, Node otherwise) {
    return rewrite(table.ite(condition, then, otherwise));
  }

  /** Simplifies a node whose operands are simplified already. */
  public Node rewrite(Node node) {
    if (node.arity() == 0) {
      return node;
    }
    Node known = node.rewritten();
    if (known != null) {
      return known;
    }
    meter.tick(8 + (node.operand(0).width() >> 6));
    nesting++;
    Node result = step(node);
    nesting--;
    if (result == null) {
      result = node;
    } else if (observer != null) {
      observer.rewrote(lastRule, node, result);
    }
    node.setRewritten(result);
    return result;
  }

  /** Names the rule that gave a result. Every rule returns through here. */
  Node by(Rule rule, Node result) {
    lastRule = rule;
    return result;
  }

  private @Nullable Node step(Node node) {
    if (hasOnlyConstantOperands(node)) {
      return by(Rule.CONSTANT_OPERANDS, constant(Assignment.fold(node, meter)));
    }
    if (node.leadingZeros() == node.width()) {
      return by(Rule.ALWAYS_ZERO, constant(0, node.width()));
    }
    if (nesting > MAX_NESTING) {
      return null;
    }
    Node a = node.operand(0);
    Node b = node.operand(node.arity() > 1 ? 1 : 0);
    if (isCommutative(node.kind()) && isOutOfOrder(a, b)) {
      return by(Rule.OPERAND_ORDER, binary(node.kind(), b, a));
    }
    Node lifted = IteRules.liftOverConstants(this, node);
    if (lifted != null) {
      return lifted;
    }
    return switch (node.kind()) {
      case CONSTANT, VARIABLE -> null;
      case NOT -> BitwiseRules.not(this, a);
      case AND -> BitwiseRules.and(this, a, b);
      case XOR -> BitwiseRules.xor(this, a, b);
      case ADD -> ArithmeticRules.add(this, a, b);
      case MUL -> ArithmeticRules.multiply(this, a, b);
      case UDIV -> ArithmeticRules.divide(this, a, b);
      case UREM -> ArithmeticRules.remainder(this, a, b);
      case SHL, LSHR, ASHR -> ShiftRules.shift(this, node.kind(), a, b);
      case EQ -> EqualityRules.eq(this, a, b);
      case ULT -> ComparisonRules.ult(this, a, b);
      case SLT -> ComparisonRules.slt(this, a, b);
      case CONCAT -> SliceRules.concat(this, a, b);
      case EXTRACT -> SliceRules.extract(this, a, node.high(), node.low());
      case SIGN_EXTEND -> SliceRules.signExtend(this, a, node.width() - a.width());
      case ITE -> IteRules.ite(this, a, b, node.operand(2));
    };
  }

  private static boolean hasOnlyConstantOperands(Node node) {
    for (int i = 0; i < node.arity(); i++) {
      if (!node.operand(i).isConstant()) {
        return false;
      }
    }
    return true;
  }

  private static boolean isCommutative(Kind kind) {
    return switch (kind) {
      case AND, XOR, ADD, MUL, EQ -> true;
      default -> false;
    };
  }

  /** Rules rely on a constant being the second operand of a commutative operator. */
  private static boolean isOutOfOrder(Node a, Node b) {
    return a.isConstant() || (!b.isConstant() && a.id() > b.id());
  }
}
