package org.tritwise.ternary.internal.operators;

import org.tritwise.core.internal.node.Kind;

/** The one stateless instance of each operator. */
public final class Operators {
  private static final Operator NOT = new Not();
  private static final Operator AND = new And();
  private static final Operator XOR = new Xor();
  private static final Operator ADD = new Add();
  private static final Operator MUL = new Multiply();
  private static final Operator DIVIDEND = new Dividend();
  private static final Operator DIVISOR = new Divisor();
  private static final Operator REMAINDER_DIVIDEND = new RemainderDividend();
  private static final Operator REMAINDER_DIVISOR = new RemainderDivisor();
  private static final Operator SHL_VALUE = new ShiftedValue(Shift.LEFT);
  private static final Operator LSHR_VALUE = new ShiftedValue(Shift.RIGHT);
  private static final Operator ASHR_VALUE = new ShiftedValue(Shift.RIGHT_SIGNED);
  private static final Operator SHL_DISTANCE = new ShiftDistance(Shift.LEFT);
  private static final Operator LSHR_DISTANCE = new ShiftDistance(Shift.RIGHT);
  private static final Operator ASHR_DISTANCE = new ShiftDistance(Shift.RIGHT_SIGNED);
  private static final Operator EQ = new Equal();
  private static final Operator ULT = new LessThan(false);
  private static final Operator SLT = new LessThan(true);
  private static final Operator CONCAT = new Concat();
  private static final Operator EXTRACT = new Extract();
  private static final Operator SIGN_EXTEND = new SignExtend();
  private static final Operator ITE = new IfThenElse();

  private Operators() {}

  /** The operator that solves for the operand at a position. */
  public static Operator of(Kind kind, int position) {
    return switch (kind) {
      case NOT -> NOT;
      case AND -> AND;
      case XOR -> XOR;
      case ADD -> ADD;
      case MUL -> MUL;
      case UDIV -> position == 0 ? DIVIDEND : DIVISOR;
      case UREM -> position == 0 ? REMAINDER_DIVIDEND : REMAINDER_DIVISOR;
      case SHL -> position == 0 ? SHL_VALUE : SHL_DISTANCE;
      case LSHR -> position == 0 ? LSHR_VALUE : LSHR_DISTANCE;
      case ASHR -> position == 0 ? ASHR_VALUE : ASHR_DISTANCE;
      case EQ -> EQ;
      case ULT -> ULT;
      case SLT -> SLT;
      case CONCAT -> CONCAT;
      case EXTRACT -> EXTRACT;
      case SIGN_EXTEND -> SIGN_EXTEND;
      case ITE -> ITE;
      case CONSTANT, VARIABLE -> throw new IllegalArgumentException(kind + " has no operands");
    };
  }
}
