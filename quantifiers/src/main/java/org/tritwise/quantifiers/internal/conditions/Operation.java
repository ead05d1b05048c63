package org.tritwise.quantifiers.internal.conditions;

import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;

/** An operator with x at one of its operands and s at the other: the rows of the tables. */
public enum Operation {
  X(Op.VARIABLE, 0),
  NEG_X(Op.NEG, 0),
  NOT_X(Op.BV_NOT, 0),
  X_ADD_S(Op.ADD, 0),
  X_MUL_S(Op.MUL, 0),
  X_UREM_S(Op.UREM, 0),
  S_UREM_X(Op.UREM, 1),
  X_UDIV_S(Op.UDIV, 0),
  S_UDIV_X(Op.UDIV, 1),
  X_AND_S(Op.BV_AND, 0),
  X_OR_S(Op.BV_OR, 0),
  X_LSHR_S(Op.LSHR, 0),
  S_LSHR_X(Op.LSHR, 1),
  X_ASHR_S(Op.ASHR, 0),
  S_ASHR_X(Op.ASHR, 1),
  X_SHL_S(Op.SHL, 0),
  S_SHL_X(Op.SHL, 1),
  X_CONCAT_S(Op.CONCAT, 0),
  S_CONCAT_X(Op.CONCAT, 1);

  private final Op op;
  private final int position;

  Operation(Op op, int position) {
    this.op = op;
    this.position = position;
  }

  /** The operator; {@link Op#VARIABLE} for x alone. */
  public Op op() {
    return op;
  }

  /** Which operand x is. A commutative operator is listed only with x first. */
  public int position() {
    return position;
  }

  /** The operation as a term. Those with one operand ignore s. */
  public Term apply(Terms terms, Term x, Term s) {
    return switch (this) {
      case X -> x;
      case NEG_X, NOT_X -> terms.apply(op, x);
      default -> position == 0 ? terms.apply(op, x, s) : terms.apply(op, s, x);
    };
  }
}
