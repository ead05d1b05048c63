package org.tritwise.ternary.internal.operators;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.tritwise.core.internal.node.Kind;

/** An operator, an operand position and widths, with the operator's meaning on BigInteger. */
record Case(Kind kind, int position, int xWidth, int sWidth, int uWidth, int tWidth, int low) {
  /** Every operator and position for an x of the width; {@code extras} vary the other widths. */
  static List<Case> all(int w, int... extras) {
    List<Case> cases = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      switch (kind) {
        case CONSTANT, VARIABLE -> {}
        case NOT -> cases.add(new Case(kind, 0, w, 0, 0, w, 0));
        case ITE -> {
          cases.add(new Case(kind, 0, 1, w, w, w, 0));
          cases.add(new Case(kind, 1, w, 1, w, w, 0));
          cases.add(new Case(kind, 2, w, 1, w, w, 0));
        }
        case CONCAT, EXTRACT, SIGN_EXTEND -> {
          for (int extra : extras) {
            addResized(cases, kind, w, extra);
          }
        }
        default -> {
          int tWidth = kind == Kind.EQ || kind == Kind.ULT || kind == Kind.SLT ? 1 : w;
          cases.add(new Case(kind, 0, w, w, 0, tWidth, 0));
          cases.add(new Case(kind, 1, w, w, 0, tWidth, 0));
        }
      }
    }
    return cases;
  }

  private static void addResized(List<Case> cases, Kind kind, int w, int extra) {
    if (kind == Kind.CONCAT) {
      cases.add(new Case(kind, 0, w, extra, 0, w + extra, 0));
      cases.add(new Case(kind, 1, w, extra, 0, w + extra, 0));
    } else if (kind == Kind.SIGN_EXTEND) {
      cases.add(new Case(kind, 0, w, 0, 0, w + extra, 0));
    } else {
      for (int low = 0; low + extra <= w; low += 1 + w / 8) {
        cases.add(new Case(kind, 0, w, 0, 0, extra, low));
      }
    }
  }

  boolean fitsNarrowForm() {
    return Math.max(xWidth, tWidth) <= 64;
  }

  BigInteger apply(BigInteger x, BigInteger s, BigInteger u) {
    BigInteger a = position == 0 ? x : s;
    BigInteger b = position == 0 ? s : x;
    int distance = b.min(BigInteger.valueOf(xWidth)).intValue();
    BigInteger result =
        switch (kind) {
          case NOT -> x.not();
          case AND -> a.and(b);
          case XOR -> a.xor(b);
          case ADD -> a.add(b);
          case MUL -> a.multiply(b);
          case UDIV -> b.signum() == 0 ? ones(tWidth) : a.divide(b);
          case UREM -> b.signum() == 0 ? a : a.mod(b);
          case SHL -> a.shiftLeft(distance);
          case LSHR -> a.shiftRight(distance);
          case ASHR -> signed(a).shiftRight(distance);
          case EQ -> a.equals(b) ? BigInteger.ONE : BigInteger.ZERO;
          case ULT -> a.compareTo(b) < 0 ? BigInteger.ONE : BigInteger.ZERO;
          case SLT -> signed(a).compareTo(signed(b)) < 0 ? BigInteger.ONE : BigInteger.ZERO;
          case CONCAT -> a.shiftLeft(position == 0 ? sWidth : xWidth).or(b);
          case EXTRACT -> x.shiftRight(low);
          case SIGN_EXTEND -> signed(x);
          case ITE ->
              position == 0
                  ? (x.signum() != 0 ? s : u)
                  : (s.signum() != 0) == (position == 1) ? x : u;
          case CONSTANT, VARIABLE -> throw new AssertionError(kind);
        };
    return result.and(ones(tWidth));
  }

  BigInteger signed(BigInteger value) {
    return value.testBit(xWidth - 1) ? value.subtract(BigInteger.ONE.shiftLeft(xWidth)) : value;
  }

  static BigInteger ones(int width) {
    return BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
  }
}
