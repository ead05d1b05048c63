package org.tritwise.quantifiers.internal.conditions;

import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;

/**
 * The invertibility conditions of Niemetz, Preiner, Reynolds, Barrett and Tinelli, "On Solving
 * Quantified Bit-Vector Constraints using Invertibility Conditions", Tables 3 to 7. Each method is
 * a row. The only constants are 0, 1, all ones, the signed minimum and maximum, and the width.
 */
public final class Conditions {
  private final Notation s;
  private final Notation t;
  private final Notation zero;
  private final Notation one;
  private final Notation ones;
  private final Notation min;
  private final Notation max;
  private final Notation width;
  private final Notation always;

  private Conditions(Notation s, Notation t) {
    this.s = s;
    this.t = t;
    zero = t.constant(0);
    one = t.constant(1);
    ones = t.constant(-1);
    min = t.signedMinimum();
    max = t.signedMaximum();
    width = t.constant(t.width());
    always = t.always();
  }

  /**
   * The formula over s and t that holds exactly when some x puts the operation in the relation to
   * t. In a concatenation, x has the bits that t has more than s.
   */
  public static Term of(Terms terms, Operation operation, Relation relation, Term s, Term t) {
    return new Conditions(new Notation(terms, s), new Notation(terms, t))
        .row(operation, relation)
        .term();
  }

  /** Whether the condition has a case for each shift distance, and so grows with the width. */
  public static boolean listsDistances(Operation operation, Relation relation) {
    return switch (relation) {
      case EQ ->
          operation == Operation.S_LSHR_X
              || operation == Operation.S_ASHR_X
              || operation == Operation.S_SHL_X;
      case UGT, UGE, SGT, SGE -> operation == Operation.S_SHL_X;
      case NE, ULT, ULE, SLT, SLE -> false;
    };
  }

  private Notation row(Operation operation, Relation relation) {
    return switch (operation) {
      case X, NEG_X, NOT_X, X_ADD_S -> anyValue(relation);
      case X_MUL_S -> xMulS(relation);
      case X_UREM_S -> xUremS(relation);
      case S_UREM_X -> sUremX(relation);
      case X_UDIV_S -> xUdivS(relation);
      case S_UDIV_X -> sUdivX(relation);
      case X_AND_S -> xAndS(relation);
      case X_OR_S -> xOrS(relation);
      case X_LSHR_S -> xLshrS(relation);
      case S_LSHR_X -> sLshrX(relation);
      case X_ASHR_S -> xAshrS(relation);
      case S_ASHR_X -> sAshrX(relation);
      case X_SHL_S -> xShlS(relation);
      case S_SHL_X -> sShlX(relation);
      case X_CONCAT_S -> xConcatS(relation);
      case S_CONCAT_X -> sConcatX(relation);
    };
  }

  private Notation anyValue(Relation relation) {
    return switch (relation) {
      case EQ, NE, ULE, UGE, SLE, SGE -> always;
      case ULT -> t.ne(zero);
      case UGT -> t.ne(ones);
      case SLT -> t.ne(min);
      case SGT -> t.ne(max);
    };
  }

  private Notation xMulS(Relation relation) {
    return switch (relation) {
      case EQ -> s.neg().or(s).and(t).eq(t);
      case NE -> s.ne(zero).or(t.ne(zero));
      case ULT -> t.ne(zero);
      case UGT -> t.ult(s.neg().or(s));
      case ULE -> always;
      case UGE -> s.neg().or(s).uge(t);
      case SLT -> t.neg().not().and(s.neg().or(s)).slt(t);
      case SGT -> t.slt(t.sub(s.or(t).or(s.neg())));
      case SLE -> s.eq(zero).and(t.slt(s)).not();
      case SGE -> s.neg().or(s).and(max).sge(t);
    };
  }

  private Notation xUremS(Relation relation) {
    return switch (relation) {
      case EQ, UGE -> s.neg().not().uge(t);
      case NE -> s.ne(one).or(t.ne(zero));
      case ULT -> t.ne(zero);
      case UGT -> t.ult(s.neg().not());
      case ULE -> always;
      case SLT -> t.not().slt(s.neg().or(t.neg()));
      case SGT ->
          s.sgt(zero)
              .implies(t.slt(s.neg().not()))
              .and(s.sle(zero).implies(t.ne(max)))
              .and(t.ne(zero).or(s.ne(one)));
      case SLE -> ones.slt(s.neg().and(t));
      case SGE -> t.slt(s).or(zero.sge(s));
    };
  }

  private Notation sUremX(Relation relation) {
    return switch (relation) {
      case EQ -> t.add(t).sub(s).and(s).uge(t);
      case NE -> s.ne(zero).or(t.ne(zero));
      case ULT -> t.ne(zero);
      case UGT -> t.ult(s);
      case ULE -> always;
      case UGE -> t.add(t).sub(s).and(s).uge(t).or(t.ult(s));
      case SLT -> s.slt(t).or(zero.slt(t));
      case SGT ->
          s.sge(zero).implies(s.sgt(t)).and(s.slt(zero).implies(s.sub(one).lshr(one).sgt(t)));
      case SLE -> t.ult(min).or(t.sge(s));
      case SGE ->
          s.sge(zero).implies(s.sge(t)).and(s.slt(zero).and(t.sge(zero)).implies(s.sub(t).ugt(t)));
    };
  }

  private Notation xUdivS(Relation relation) {
    return switch (relation) {
      case EQ -> s.mul(t).udiv(s).eq(t);
      case NE -> s.ne(zero).or(t.ne(ones));
      case ULT -> zero.ult(s).and(zero.ult(t));
      case UGT -> ones.udiv(s).ugt(t);
      case ULE -> s.or(t).uge(s.neg().not());
      case UGE -> s.mul(t).udiv(t).and(s).eq(s);
      case SLT -> t.sle(zero).implies(min.udiv(s).slt(t));
      case SGT -> ones.udiv(s).sgt(t).or(max.udiv(s).sgt(t));
      case SLE -> s.mul(t).udiv(s).eq(t).or(t.sle(zero).implies(min.udiv(s).slt(t)));
      case SGE -> ones.udiv(s).sge(t).or(max.udiv(s).sge(t));
    };
  }

  private Notation sUdivX(Relation relation) {
    boolean oneBit = t.width() == 1;
    return switch (relation) {
      case EQ -> s.udiv(s.udiv(t)).eq(t);
      case NE -> oneBit ? s.and(t).eq(zero) : always;
      case ULT -> zero.ult(t.neg().and(s).not()).and(zero.ult(t));
      case UGT -> t.ult(ones);
      case ULE -> zero.ult(s.not().or(t));
      case UGE -> always;
      case SLT -> s.slt(t).or(t.sge(zero));
      case SGT -> oneBit ? s.sgt(t) : sLshrX(relation);
      case SLE -> t.sge(ones).or(t.sge(s));
      case SGE -> oneBit ? s.sge(t) : sLshrX(relation);
    };
  }

  private Notation xAndS(Relation relation) {
    return switch (relation) {
      case EQ -> t.and(s).eq(t);
      case NE -> s.ne(zero).or(t.ne(zero));
      case ULT -> t.ne(zero);
      case UGT -> t.ult(s);
      case ULE -> always;
      case UGE -> s.uge(t);
      case SLT -> t.neg().not().and(s).slt(t);
      case SGT -> t.slt(s.and(max));
      case SLE -> s.uge(t.and(min));
      case SGE -> s.and(t).eq(t).or(t.slt(t.sub(s).and(s)));
    };
  }

  private Notation xOrS(Relation relation) {
    return switch (relation) {
      case EQ -> t.or(s).eq(t);
      case NE -> s.ne(ones).or(t.ne(ones));
      case ULT -> s.ult(t);
      case UGT -> t.ult(ones);
      case ULE -> t.uge(s);
      case UGE -> always;
      case SLT -> s.sub(t).not().or(s).slt(t);
      case SGT -> t.slt(s.or(max));
      case SLE -> t.sge(s.or(min));
      case SGE -> s.sge(s.and(t));
    };
  }

  private Notation xLshrS(Relation relation) {
    return switch (relation) {
      case EQ, UGE -> t.shl(s).lshr(s).eq(t);
      case NE -> t.ne(zero).or(s.ult(width));
      case ULT -> t.ne(zero);
      case UGT -> t.ult(s.not().lshr(s));
      case ULE -> always;
      case SLT -> t.neg().not().lshr(s).slt(t);
      case SGT -> t.slt(max.shl(s).lshr(s));
      case SLE -> t.sge(t.lshr(s));
      case SGE -> s.ne(zero).implies(ones.lshr(s).sge(t));
    };
  }

  private Notation sLshrX(Relation relation) {
    return switch (relation) {
      case EQ -> s.someShift(Op.LSHR, relation, t);
      case NE -> s.ne(zero).or(t.ne(zero));
      case ULT -> t.ne(zero);
      case UGT -> t.ult(s);
      case ULE -> always;
      case UGE -> s.uge(t);
      case SLT -> s.slt(t).or(zero.slt(t));
      case SGT -> s.slt(zero).implies(s.lshr(one).sgt(t)).and(s.sge(zero).implies(s.sgt(t)));
      case SLE -> t.ult(min).or(t.sge(s));
      case SGE -> s.slt(zero).implies(s.lshr(one).sge(t)).and(s.sge(zero).implies(s.sge(t)));
    };
  }

  private Notation xAshrS(Relation relation) {
    return switch (relation) {
      case EQ ->
          s.ult(width)
              .implies(t.shl(s).ashr(s).eq(t))
              .and(s.uge(width).implies(t.eq(ones).or(t.eq(zero))));
      case NE, ULE, UGE -> always;
      case ULT -> t.ne(zero);
      case UGT -> t.ult(ones);
      case SLT -> min.ashr(s).slt(t);
      case SGT -> t.slt(max.lshr(s));
      case SLE -> t.sge(max.lshr(s).not());
      case SGE -> max.lshr(s).sge(t);
    };
  }

  private Notation sAshrX(Relation relation) {
    return switch (relation) {
      case EQ -> s.someShift(Op.ASHR, relation, t);
      case NE -> t.ne(zero).or(s.ne(zero)).and(t.ne(ones).or(s.ne(ones)));
      case ULT -> s.ult(t).or(s.sge(zero)).and(t.ne(zero));
      case UGT -> s.slt(s.lshr(t.not())).or(t.ult(s));
      case ULE -> s.ult(min).or(t.uge(s));
      case UGE -> s.uge(s.not()).or(s.uge(t));
      case SLT -> s.slt(t).or(zero.slt(t));
      case SGT -> t.slt(s.and(max)).and(t.slt(s.or(max)));
      case SLE -> t.sge(zero).or(t.sge(s));
      case SGE -> t.uge(t.not()).or(s.sge(t));
    };
  }

  private Notation xShlS(Relation relation) {
    return switch (relation) {
      case EQ -> t.lshr(s).shl(s).eq(t);
      case NE -> t.ne(zero).or(s.ult(width));
      case ULT -> t.ne(zero);
      case UGT -> t.ult(ones.shl(s));
      case ULE -> always;
      case UGE -> ones.shl(s).uge(t);
      case SLT -> min.lshr(s).shl(s).slt(t);
      case SGT -> t.slt(max.shl(s).and(max));
      case SLE -> t.lshr(t.lshr(s)).ult(min);
      case SGE -> max.shl(s).and(max).sge(t);
    };
  }

  private Notation sShlX(Relation relation) {
    return switch (relation) {
      case EQ, UGT, UGE, SGT, SGE -> s.someShift(Op.SHL, relation, t);
      case NE -> s.ne(zero).or(t.ne(zero));
      case ULT -> t.ne(zero);
      case ULE -> always;
      case SLT -> min.shl(s).ult(t.add(min));
      case SLE -> t.lshr(s).ult(min);
    };
  }

  private Notation xConcatS(Relation relation) {
    Notation tx = t.bits(t.width() - 1, s.width());
    Notation ts = t.bits(s.width() - 1, 0);
    return switch (relation) {
      case EQ -> s.eq(ts);
      case NE -> always;
      case ULT -> tx.eq(tx.constant(0)).implies(s.ult(ts));
      case UGT -> tx.eq(tx.constant(-1)).implies(s.ugt(ts));
      case ULE -> tx.eq(tx.constant(0)).implies(s.ule(ts));
      case UGE -> tx.eq(tx.constant(-1)).implies(s.uge(ts));
      case SLT -> tx.eq(tx.signedMinimum()).implies(s.ult(ts));
      case SGT -> tx.eq(tx.signedMaximum()).implies(s.ugt(ts));
      case SLE -> tx.eq(tx.signedMinimum()).implies(s.ule(ts));
      case SGE -> tx.eq(tx.signedMaximum()).implies(s.uge(ts));
    };
  }

  private Notation sConcatX(Relation relation) {
    Notation ts = t.bits(t.width() - 1, t.width() - s.width());
    Notation tx = t.bits(t.width() - s.width() - 1, 0);
    return switch (relation) {
      case EQ -> s.eq(ts);
      case NE -> always;
      case ULT -> s.ule(ts).and(s.eq(ts).implies(tx.ne(tx.constant(0))));
      case UGT -> s.uge(ts).and(s.eq(ts).implies(tx.ne(tx.constant(-1))));
      case ULE -> s.ule(ts);
      case UGE -> s.uge(ts);
      case SLT -> s.sle(ts).and(s.eq(ts).implies(tx.ne(tx.constant(0))));
      case SGT -> s.sge(ts).and(s.eq(ts).implies(tx.ne(tx.constant(-1))));
      case SLE -> s.sle(ts);
      case SGE -> s.sge(ts);
    };
  }
}
