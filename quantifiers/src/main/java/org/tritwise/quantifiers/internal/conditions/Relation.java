package org.tritwise.quantifiers.internal.conditions;

import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;

/** The ten relations between bit-vectors: the columns of the tables of conditions. */
public enum Relation {
  EQ(Op.EQ),
  NE(Op.DISTINCT),
  ULT(Op.ULT),
  UGT(Op.UGT),
  ULE(Op.ULE),
  UGE(Op.UGE),
  SLT(Op.SLT),
  SGT(Op.SGT),
  SLE(Op.SLE),
  SGE(Op.SGE);

  private final Op op;

  Relation(Op op) {
    this.op = op;
  }

  public Op op() {
    return op;
  }

  public Term apply(Terms terms, Term left, Term right) {
    return terms.apply(op, left, right);
  }

  public boolean isSigned() {
    return this == SLT || this == SGT || this == SLE || this == SGE;
  }

  /** Whether it holds between equal values. */
  public boolean isReflexive() {
    return this == EQ || this == ULE || this == UGE || this == SLE || this == SGE;
  }

  /** The relation that holds exactly when this one does not. */
  public Relation negated() {
    return switch (this) {
      case EQ -> NE;
      case NE -> EQ;
      case ULT -> UGE;
      case UGT -> ULE;
      case ULE -> UGT;
      case UGE -> ULT;
      case SLT -> SGE;
      case SGT -> SLE;
      case SLE -> SGT;
      case SGE -> SLT;
    };
  }

  /** The relation that says the same with its sides swapped, or with both complemented. */
  public Relation mirrored() {
    return switch (this) {
      case EQ, NE -> this;
      case ULT -> UGT;
      case UGT -> ULT;
      case ULE -> UGE;
      case UGE -> ULE;
      case SLT -> SGT;
      case SGT -> SLT;
      case SLE -> SGE;
      case SGE -> SLE;
    };
  }
}
