package org.tritwise.workbench.internal.expr;

import java.math.BigInteger;

/** The constants that are not one integer modulo 2^k. */
public enum Landmark {
  MINIMUM,
  MAXIMUM,
  WIDTH;

  public BigInteger valueAt(int width) {
    BigInteger minimum = BigInteger.ONE.shiftLeft(width - 1);
    return switch (this) {
      case MINIMUM -> minimum;
      case MAXIMUM -> minimum.subtract(BigInteger.ONE);
      case WIDTH -> BigInteger.valueOf(width);
    };
  }
}
