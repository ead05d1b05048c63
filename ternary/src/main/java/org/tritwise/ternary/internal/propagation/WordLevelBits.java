package org.tritwise.ternary.internal.propagation;

import java.util.HashMap;
import java.util.Map;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.engine.ConstantBits;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Node;

/** Constant bits from one pass of word-level propagators, leaves first. No circuit is built. */
public final class WordLevelBits implements ConstantBits {
  private final Bits[] bits;

  /** Most nodes have no constant bit. They share these, by width, and need no propagator. */
  private final Map<Integer, Bits> free = new HashMap<>();

  public WordLevelBits(Formula formula, Meter meter) {
    bits = new Bits[formula.table().size()];
    for (Node node : formula.nodes()) {
      meter.tick(8 + (node.width() >> 3));
      Bits unknown = free.get(node.width());
      if (unknown == null) {
        unknown = Bits.free(node.width());
        free.put(node.width(), unknown);
      }
      Bits found = isUninformed(node) ? unknown : propagate(node);
      bits[node.id()] = found.isFree() ? unknown : found;
    }
  }

  @Override
  public BitVector lo(Node node) {
    return bits[node.id()].lo();
  }

  @Override
  public BitVector hi(Node node) {
    return bits[node.id()].hi();
  }

  /** A class and not a lambda, whose set-up would show in the command's start-up time. */
  public static final class Analysis implements ConstantBits.Analysis {
    @Override
    public ConstantBits analyse(Formula formula, Meter meter) {
      return new WordLevelBits(formula, meter);
    }
  }

  private boolean isUninformed(Node node) {
    for (int i = 0; i < node.arity(); i++) {
      if (!bits[node.operand(i).id()].isFree()) {
        return false;
      }
    }
    return !node.isConstant();
  }

  private Bits propagate(Node node) {
    if (node.isConstant()) {
      return Bits.of(node.value());
    }
    Bits a = bits[node.operand(0).id()];
    Bits b = bits[node.operand(node.arity() > 1 ? 1 : 0).id()];
    return switch (node.kind()) {
      case NOT -> a.not();
      case AND -> a.and(b);
      case XOR -> a.xor(b);
      case ADD -> a.add(b);
      case MUL -> a.multiply(b);
      case UDIV -> a.divide(b);
      case UREM -> a.remainder(b);
      case SHL -> a.shiftLeft(b);
      case LSHR -> a.shiftRight(b);
      case ASHR -> a.shiftRightSigned(b);
      case EQ -> a.equalTo(b);
      case ULT -> a.lessThan(b);
      case SLT -> a.signedLessThan(b);
      case CONCAT -> a.concat(b);
      case EXTRACT -> a.extract(node.high(), node.low());
      case SIGN_EXTEND -> a.signExtend(node.width() - node.operand(0).width());
      case ITE -> a.choose(b, bits[node.operand(2).id()]);
      case CONSTANT, VARIABLE -> throw new AssertionError(node.kind());
    };
  }
}
