package org.tritwise.ternary.internal.operators;

import org.tritwise.core.internal.words.Words;

/** The three shifts, described by the bits they fill in. */
enum Shift {
  LEFT,
  RIGHT,
  RIGHT_SIGNED;

  /** The distance from which shifting further changes nothing. */
  int saturation(int width) {
    return this == RIGHT_SIGNED ? width - 1 : width;
  }

  /** The greatest distance, up to the saturation, by which a shift can produce the value. */
  int reach(long value, int width) {
    long aligned = value << -width;
    return switch (this) {
      case LEFT -> Math.min(Long.numberOfTrailingZeros(value), width);
      case RIGHT -> Math.min(Long.numberOfLeadingZeros(aligned), width);
      case RIGHT_SIGNED -> Math.min(Long.numberOfLeadingZeros(aligned ^ aligned >> 63), width) - 1;
    };
  }

  int reach(long[] value, long[] scratch, int width) {
    if (this == LEFT) {
      return Words.trailingZeros(value, width);
    }
    if (this == RIGHT_SIGNED && Words.bit(value, width - 1)) {
      Words.not(scratch, value, width);
      return saturation(width) - Words.bitLength(scratch, width);
    }
    return saturation(width) - Words.bitLength(value, width);
  }

  /** Shifts by a distance below the saturation. */
  long apply(long value, int distance, int width) {
    long shifted =
        switch (this) {
          case LEFT -> value << distance;
          case RIGHT -> value >>> distance;
          case RIGHT_SIGNED -> value << -width >> -width >> distance;
        };
    return shifted & Words.topMask(width);
  }

  void apply(long[] r, long[] value, int distance, int width) {
    switch (this) {
      case LEFT -> Words.shiftLeft(r, value, distance, width);
      case RIGHT -> Words.shiftRight(r, value, distance, width);
      case RIGHT_SIGNED -> Words.shiftRightSigned(r, value, distance, width);
    }
  }
}
