package org.tritwise.ls.internal.ranges;

import static java.lang.Long.compareUnsigned;

import org.tritwise.ls.internal.circuit.Circuit;

/** Narrows the result t and the operands of connectives and comparisons by one another. */
final class LogicRanges {
  private LogicRanges() {}

  static void conjunction(Hulls h, Circuit circuit, int t) {
    int open = 0;
    int lastOpen = 0;
    for (int i = 0; i < circuit.arity(t >> 1); i++) {
      int operand = circuit.operand(t >> 1, i);
      if (h.lo(t) != 0) {
        h.keepTrue(operand);
      } else if (h.hi(operand) == 0) {
        h.keepTrue(t ^ 1);
        return;
      } else if (h.lo(operand) == 0) {
        open++;
        lastOpen = operand;
      }
    }
    if (open == 0) {
      h.keepTrue(t);
    } else if (open == 1 && h.hi(t) == 0) {
      h.keepTrue(lastOpen ^ 1);
    }
  }

  /** One direction of t = a & b; the caller swaps the operands for the other. */
  static void and(Hulls h, int t, int a, int b) {
    h.keepBits(t, (h.lo(a) & h.lo(b)) | ~h.hi(a), h.lo(a));
    h.keepRange(t, 0, h.max(a));
    h.keepBits(a, h.lo(t) | (~h.hi(t) & h.lo(b)), h.lo(t));
  }

  /** One direction of t = a ^ b. */
  static void xor(Hulls h, int t, int a, int b) {
    h.keepBits(t, h.known(a) & h.known(b), h.lo(a) ^ h.lo(b));
  }

  /** One direction of t = (a = b). */
  static void equal(Hulls h, int t, int a, int b) {
    if (h.lo(t) != 0) {
      h.keepEither(a, b, b);
    } else if (h.areDisjoint(a, b)) {
      h.keepTrue(t ^ 1);
    } else if (h.isFixed(a) && h.isFixed(b)) {
      h.keepTrue(t);
    } else if (h.hi(t) == 0 && h.isFixed(b)) {
      h.keepArc(a, h.lo(b) + 1, h.ones(a) - 1);
    }
  }

  static void unsignedLess(Hulls h, int t, int a, int b) {
    if (compareUnsigned(h.max(a), h.min(b)) < 0) {
      h.keepTrue(t);
    } else if (compareUnsigned(h.min(a), h.max(b)) >= 0) {
      h.keepTrue(t ^ 1);
    } else if (h.lo(t) != 0) {
      h.keepRange(a, 0, h.max(b) - 1);
      h.keepRange(b, h.min(a) + 1, -1L);
    } else if (h.hi(t) == 0) {
      h.keepRange(a, h.min(b), -1L);
      h.keepRange(b, 0, h.max(a));
    }
  }

  static void signedLess(Hulls h, int t, int a, int b) {
    if (h.signedMax(a) < h.signedMin(b)) {
      h.keepTrue(t);
    } else if (h.signedMin(a) >= h.signedMax(b)) {
      h.keepTrue(t ^ 1);
    } else if (h.lo(t) != 0) {
      h.keepSignedRange(a, Long.MIN_VALUE, h.signedMax(b) - 1);
      h.keepSignedRange(b, h.signedMin(a) + 1, Long.MAX_VALUE);
    } else if (h.hi(t) == 0) {
      h.keepSignedRange(a, h.signedMin(b), Long.MAX_VALUE);
      h.keepSignedRange(b, Long.MIN_VALUE, h.signedMax(a));
    }
  }

  static void choice(Hulls h, int t, int condition, int a, int b) {
    if (h.areDisjoint(t, a)) {
      h.keepTrue(condition ^ 1);
    } else if (h.areDisjoint(t, b)) {
      h.keepTrue(condition);
    }
    if (h.isFixed(condition)) {
      int selected = h.lo(condition) != 0 ? a : b;
      h.keepEither(t, selected, selected);
      h.keepEither(selected, t, t);
    } else {
      h.keepEither(t, a, b);
    }
  }
}
