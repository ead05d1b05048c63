package org.tritwise.bitblast.internal;

import java.math.BigInteger;
import java.util.Random;
import org.tritwise.core.internal.node.Kind;

/** The binary operators on BigInteger, as an oracle that shares nothing with the solver. */
final class Operators {
  private Operators() {}

  static BigInteger apply(Kind kind, BigInteger a, BigInteger b, int width) {
    int distance = b.min(BigInteger.valueOf(width)).intValue();
    BigInteger result =
        switch (kind) {
          case AND -> a.and(b);
          case XOR -> a.xor(b);
          case ADD -> a.add(b);
          case MUL -> a.multiply(b);
          case UDIV -> b.signum() == 0 ? BigInteger.ONE.negate() : a.divide(b);
          case UREM -> b.signum() == 0 ? a : a.mod(b);
          case SHL -> a.shiftLeft(distance);
          case LSHR -> a.shiftRight(distance);
          case ASHR -> signed(a, width).shiftRight(distance);
          case EQ -> truth(a.equals(b));
          case ULT -> truth(a.compareTo(b) < 0);
          case SLT -> truth(signed(a, width).compareTo(signed(b, width)) < 0);
          case CONCAT -> a.shiftLeft(width).or(b);
          default -> throw new IllegalArgumentException(kind.name());
        };
    return result.mod(BigInteger.ONE.shiftLeft(kind == Kind.CONCAT ? 2 * width : width));
  }

  /** A value of any length, often with long runs of ones. */
  static BigInteger draw(Random random, int width) {
    BigInteger value = new BigInteger(1 + random.nextInt(width), random);
    return random.nextInt(3) == 0 ? value.not().mod(BigInteger.ONE.shiftLeft(width)) : value;
  }

  private static BigInteger signed(BigInteger value, int width) {
    return value.testBit(width - 1) ? value.subtract(BigInteger.ONE.shiftLeft(width)) : value;
  }

  private static BigInteger truth(boolean holds) {
    return holds ? BigInteger.ONE : BigInteger.ZERO;
  }
}
