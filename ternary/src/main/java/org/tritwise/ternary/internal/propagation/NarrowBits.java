package org.tritwise.ternary.internal.propagation;

import static java.lang.Long.compareUnsigned;
import static java.lang.Long.numberOfLeadingZeros;

import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.words.Words;

/**
 * The propagators of {@link Bits} for nodes of up to 64 bits. They allocate nothing, since on a
 * large formula every collection would copy all that set-up has built so far.
 */
final class NarrowBits {
  /** By node id. */
  final long[] lo;

  final long[] hi;

  // The node at hand: its mask, its operands' bits, and its result, whose high bits are arbitrary.
  private long ones;
  private long aLo;
  private long aHi;
  private long bLo;
  private long bHi;
  private long resultLo;
  private long resultHi;

  NarrowBits(int ids, Meter meter) {
    lo = new long[ids];
    meter.tick(ids);
    hi = new long[ids];
  }

  void propagate(Node node) {
    ones = Words.topMask(node.width());
    if (node.arity() > 0) {
      aLo = lo[node.operand(0).id()];
      aHi = hi[node.operand(0).id()];
      int second = node.operand(node.arity() > 1 ? 1 : 0).id();
      bLo = lo[second];
      bHi = hi[second];
    }
    apply(node);
    lo[node.id()] = resultLo & ones;
    hi[node.id()] = resultHi & ones;
  }

  private void apply(Node node) {
    long unknown = (aLo ^ aHi) | (bLo ^ bHi);
    switch (node.kind()) {
      case CONSTANT -> except(node.value().longValue(), 0);
      case VARIABLE -> set(0, ones);
      case NOT -> set(~aHi, ~aLo);
      case AND -> set(aLo & bLo, aHi & bHi);
      case XOR -> except(aLo ^ bLo, unknown);
      case ADD -> except(aLo + bLo, ((aLo + bLo) ^ (aHi + bHi)) | unknown);
      case MUL -> multiply(node.width());
      case UDIV -> covering(quotient(aLo, bHi), quotient(aHi, bLo));
      case UREM -> remainder();
      case SHL, LSHR, ASHR -> shift(node.kind(), node.width());
      case EQ -> truth((unknown | (aLo ^ bLo)) == 0, ((aLo ^ bLo) & ~unknown) == 0);
      case ULT -> lessThan(0);
      case SLT -> lessThan(1L << (node.operand(0).width() - 1));
      case CONCAT -> concat(node.operand(1).width());
      case EXTRACT -> set(aLo >>> node.low(), aHi >>> node.low());
      case SIGN_EXTEND -> signExtend(64 - node.operand(0).width());
      case ITE -> choose(node.operand(2).id());
    }
  }

  private void multiply(int width) {
    int known =
        Math.min(
            trailingZeros(aLo ^ aHi, width) + trailingZeros(bHi, width),
            trailingZeros(bLo ^ bHi, width) + trailingZeros(aHi, width));
    long unknown = known < 64 ? -1L << known : 0;
    if (length(aHi) + length(bHi) <= width) {
      unknown &= lowOnes(length((aLo * bLo) ^ (aHi * bHi)));
    }
    except(aLo * bLo, unknown);
  }

  private long quotient(long dividend, long divisor) {
    return divisor == 0 ? ones : Long.divideUnsigned(dividend, divisor);
  }

  private void remainder() {
    if (bHi == 0 || compareUnsigned(aHi, bLo) < 0) {
      set(aLo, aHi);
    } else {
      set(0, lowOnes(bLo == 0 ? length(aHi) : Math.min(length(aHi), length(bHi))));
    }
  }

  /** Joins the results of all distances that match; those of the width or more are alike. */
  private void shift(Kind kind, int width) {
    int greatest = compareUnsigned(bHi, width) < 0 ? (int) bHi : width;
    set(shifted(kind, aLo, greatest, width), shifted(kind, aHi, greatest, width));
    for (long by = bLo; compareUnsigned(by, greatest) < 0; by = (by - bHi & (bLo ^ bHi)) | bLo) {
      set(resultLo & shifted(kind, aLo, by, width), resultHi | shifted(kind, aHi, by, width));
    }
  }

  private static long shifted(Kind kind, long value, long by, int width) {
    if (kind == Kind.ASHR) {
      return value << -width >> -width >> Math.min(by, 63);
    }
    return by >= width ? 0 : kind == Kind.SHL ? value << by : value >>> by;
  }

  /** Flipping the sign bit of both sides turns the signed order into the unsigned one. */
  private void lessThan(long sign) {
    truth(
        compareUnsigned(flipped(aHi, aLo, sign), flipped(bLo, bHi, sign)) < 0,
        compareUnsigned(flipped(aLo, aHi, sign), flipped(bHi, bLo, sign)) < 0);
  }

  private static long flipped(long limit, long opposite, long sign) {
    return (limit & ~sign) | (~opposite & sign);
  }

  private void concat(int lowWidth) {
    set(aLo << lowWidth | bLo, aHi << lowWidth | bHi);
  }

  private void signExtend(int padding) {
    set(aLo << padding >> padding, aHi << padding >> padding);
  }

  private void choose(int otherwise) {
    if (aHi == 0) {
      set(lo[otherwise], hi[otherwise]);
    } else if (aLo == 0) {
      set(bLo & lo[otherwise], bHi | hi[otherwise]);
    } else {
      set(bLo, bHi);
    }
  }

  private void covering(long min, long max) {
    except(min, lowOnes(length(min ^ max)));
  }

  private void truth(boolean always, boolean possibly) {
    set(always ? 1 : 0, possibly ? 1 : 0);
  }

  private void except(long value, long unknown) {
    set(value & ~unknown, value | unknown);
  }

  private void set(long least, long greatest) {
    resultLo = least;
    resultHi = greatest;
  }

  private static int trailingZeros(long value, int width) {
    return Math.min(Long.numberOfTrailingZeros(value), width);
  }

  private static int length(long value) {
    return 64 - numberOfLeadingZeros(value);
  }

  private static long lowOnes(int count) {
    return count == 0 ? 0 : -1L >>> -count;
  }
}
