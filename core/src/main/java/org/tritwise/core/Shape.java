package org.tritwise.core;

import java.util.HashSet;
import java.util.Set;

/** The typing rules of operators: what each takes, and the sort it gives. */
enum Shape {
  LEAF(0, false, 0),
  NEGATION(1, false, 0),
  CONNECTIVE(2, true, 0),
  EQUALITY(2, true, 0),
  CHOICE(3, false, 0),
  UNARY(1, false, 0),
  BINARY(2, false, 0),
  ASSOCIATIVE(2, true, 0),
  UNARY_PREDICATE(1, false, 0),
  BINARY_PREDICATE(2, false, 0),
  BIT_COMPARISON(2, false, 0),
  CONCATENATION(2, true, 0),
  SLICE(1, false, 2),
  EXTENSION(1, false, 1),
  REPETITION(1, false, 1),
  ROTATION(1, false, 1),
  BINDER(2, true, 0);

  private final int arity;
  private final boolean takesMore;
  final int indexCount;

  Shape(int arity, boolean takesMore, int indexCount) {
    this.arity = arity;
    this.takesMore = takesMore;
    this.indexCount = indexCount;
  }

  /** The sort of an application; throws with a message for users if it is ill-typed. */
  Sort resultSort(Op op, int[] indices, Term[] operands) {
    checkCounts(op, indices, operands);
    if (this == BINDER) {
      checkBinder(op, operands);
    } else {
      checkOperandSorts(op, operands);
    }
    Sort first = operands[0].sort();
    return switch (this) {
      case LEAF, NEGATION, CONNECTIVE, UNARY, BINARY, ASSOCIATIVE, ROTATION -> first;
      case EQUALITY, UNARY_PREDICATE, BINARY_PREDICATE, BINDER -> Sort.BOOL;
      case CHOICE -> operands[1].sort();
      case BIT_COMPARISON -> Sort.bitVector(1);
      case CONCATENATION -> Sort.checkedBitVector(totalWidth(operands));
      case SLICE -> slice(op, indices[0], indices[1], first.width());
      case EXTENSION -> Sort.checkedBitVector((long) first.width() + indices[0]);
      case REPETITION -> Sort.checkedBitVector((long) first.width() * indices[0]);
    };
  }

  private void checkCounts(Op op, int[] indices, Term[] operands) {
    if (this == LEAF) {
      throw misuse(op, "is not an operator that can be applied");
    }
    if (operands.length < arity || (operands.length > arity && !takesMore)) {
      String wanted =
          (takesMore ? "at least " : "") + arity + (arity == 1 ? " operand" : " operands");
      throw misuse(op, "takes " + wanted + ", but has " + operands.length);
    }
    if (indices.length != indexCount) {
      String wanted = indexCount + (indexCount == 1 ? " index" : " indices");
      throw misuse(op, "takes " + wanted + ", but has " + indices.length);
    }
    for (int index : indices) {
      if (index < 0) {
        throw misuse(op, "takes no negative index, but has " + index);
      }
    }
  }

  private void checkOperandSorts(Op op, Term[] operands) {
    int firstAlike = this == CHOICE ? 1 : 0;
    for (int i = 0; i < operands.length; i++) {
      Sort sort = operands[i].sort();
      if (this == NEGATION || this == CONNECTIVE || i < firstAlike) {
        if (!sort.isBool()) {
          throw misuse(op, "needs Bool as operand " + (i + 1) + ", but has " + sort);
        }
      } else if (this != EQUALITY && this != CHOICE && !sort.isBitVector()) {
        throw misuse(op, "needs a bit-vector as operand " + (i + 1) + ", but has " + sort);
      } else if (this != CONCATENATION && !sort.equals(operands[firstAlike].sort())) {
        Sort expected = operands[firstAlike].sort();
        throw misuse(op, "needs operands of one sort, but has " + expected + " and " + sort);
      }
    }
  }

  private static void checkBinder(Op op, Term[] operands) {
    int body = operands.length - 1;
    Set<Term> bound = new HashSet<>();
    for (int i = 0; i < body; i++) {
      if (operands[i].op() != Op.VARIABLE) {
        throw misuse(op, "binds only variables, but operand " + (i + 1) + " is none");
      }
      if (!bound.add(operands[i])) {
        throw misuse(op, "binds " + operands[i] + " twice");
      }
    }
    if (!operands[body].sort().isBool()) {
      throw misuse(op, "needs Bool as its body, but has " + operands[body].sort());
    }
  }

  private static long totalWidth(Term[] operands) {
    long total = 0;
    for (Term operand : operands) {
      total += operand.sort().width();
    }
    return total;
  }

  private static Sort slice(Op op, int high, int low, int width) {
    if (high < low || high >= width) {
      throw misuse(op, "cannot take bits " + high + " down to " + low + " of " + width + " bits");
    }
    return Sort.bitVector(high - low + 1);
  }

  private static IllegalArgumentException misuse(Op op, String problem) {
    return new IllegalArgumentException(op.symbol() + " " + problem);
  }
}
