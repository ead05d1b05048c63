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
  private final NarrowBits narrow;
  private final Map<Node, Bits> wide = new HashMap<>();

  /** Most wide nodes have no constant bit. They share these, by width, and need no propagator. */
  private final Map<Integer, Bits> free = new HashMap<>();

  public WordLevelBits(Formula formula, Meter meter) {
    narrow = new NarrowBits(formula.table().size(), meter);
    for (Node node : formula.nodes()) {
      meter.tick(8 + (node.width() >> 3));
      if (node.width() > 64) {
        Bits found = isUninformed(node) ? free(node.width()) : propagate(node, meter);
        if (!found.isFree()) {
          wide.put(node, found);
        }
      } else if (node.arity() > 0 && node.operand(0).width() > 64) {
        Bits found = propagate(node, meter);
        narrow.lo[node.id()] = found.lo().longValue();
        narrow.hi[node.id()] = found.hi().longValue();
      } else {
        narrow.propagate(node);
      }
    }
  }

  @Override
  public BitVector lo(Node node) {
    return node.width() > 64 ? of(node).lo() : BitVector.of(narrowLo(node), node.width());
  }

  @Override
  public BitVector hi(Node node) {
    return node.width() > 64 ? of(node).hi() : BitVector.of(narrowHi(node), node.width());
  }

  @Override
  public long narrowLo(Node node) {
    return narrow.lo[node.id()];
  }

  @Override
  public long narrowHi(Node node) {
    return narrow.hi[node.id()];
  }

  /** A class and not a lambda, whose set-up would show in the command's start-up time. */
  public static final class Analysis implements ConstantBits.Analysis {
    @Override
    public ConstantBits analyse(Formula formula, Meter meter) {
      return new WordLevelBits(formula, meter);
    }
  }

  private Bits of(Node node) {
    if (node.width() <= 64) {
      return new Bits(lo(node), hi(node));
    }
    Bits found = wide.get(node);
    return found != null ? found : free(node.width());
  }

  private Bits free(int width) {
    Bits unknown = free.get(width);
    if (unknown == null) {
      unknown = Bits.free(width);
      free.put(width, unknown);
    }
    return unknown;
  }

  private boolean isUninformed(Node node) {
    for (int i = 0; i < node.arity(); i++) {
      if (!of(node.operand(i)).isFree()) {
        return false;
      }
    }
    return !node.isConstant();
  }

  private Bits propagate(Node node, Meter meter) {
    if (node.isConstant()) {
      return Bits.of(node.value());
    }
    Bits a = of(node.operand(0));
    Bits b = of(node.operand(node.arity() > 1 ? 1 : 0));
    return switch (node.kind()) {
      case NOT -> a.not();
      case AND -> a.and(b);
      case XOR -> a.xor(b);
      case ADD -> a.add(b);
      case MUL -> a.multiply(b, meter);
      case UDIV -> a.divide(b, meter);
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
      case ITE -> a.choose(b, of(node.operand(2)));
      case CONSTANT, VARIABLE -> throw new AssertionError(node.kind());
    };
  }
}
