package org.tritwise.quantifiers.internal.conditions;

import java.util.ArrayList;
import java.util.List;
import org.tritwise.core.BitVector;
import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;

/** Infix notation for terms, so that a condition reads from left to right as it is printed. */
record Notation(Terms terms, Term term) {
  int width() {
    return term.sort().width();
  }

  Notation constant(long value) {
    return of(terms.constant(value, width()));
  }

  Notation signedMinimum() {
    return of(terms.constant(BitVector.signedMinimum(width())));
  }

  Notation signedMaximum() {
    return of(terms.constant(BitVector.signedMinimum(width()).not()));
  }

  Notation always() {
    return of(terms.bool(true));
  }

  Notation bits(int high, int low) {
    return of(terms.extract(term, high, low));
  }

  /** Whether this, shifted by some distance from 0 to the width, stands in the relation to t. */
  Notation someShift(Op shift, Relation relation, Notation t) {
    List<Term> cases = new ArrayList<>();
    Notation shifted = this;
    for (int distance = 0; distance <= width(); distance++) {
      cases.add(relation.apply(terms, shifted.term, t.term));
      shifted = shifted.with(shift, constant(1));
    }
    return of(terms.or(cases));
  }

  Notation not() {
    return of(terms.apply(term.sort().isBool() ? Op.NOT : Op.BV_NOT, term));
  }

  Notation neg() {
    return of(terms.neg(term));
  }

  Notation and(Notation other) {
    return with(term.sort().isBool() ? Op.AND : Op.BV_AND, other);
  }

  Notation or(Notation other) {
    return with(term.sort().isBool() ? Op.OR : Op.BV_OR, other);
  }

  Notation implies(Notation other) {
    return with(Op.IMPLIES, other);
  }

  Notation add(Notation other) {
    return with(Op.ADD, other);
  }

  Notation sub(Notation other) {
    return with(Op.SUB, other);
  }

  Notation mul(Notation other) {
    return with(Op.MUL, other);
  }

  Notation udiv(Notation other) {
    return with(Op.UDIV, other);
  }

  Notation shl(Notation other) {
    return with(Op.SHL, other);
  }

  Notation lshr(Notation other) {
    return with(Op.LSHR, other);
  }

  Notation ashr(Notation other) {
    return with(Op.ASHR, other);
  }

  Notation eq(Notation other) {
    return with(Op.EQ, other);
  }

  Notation ne(Notation other) {
    return with(Op.DISTINCT, other);
  }

  Notation ult(Notation other) {
    return with(Op.ULT, other);
  }

  Notation ugt(Notation other) {
    return with(Op.UGT, other);
  }

  Notation ule(Notation other) {
    return with(Op.ULE, other);
  }

  Notation uge(Notation other) {
    return with(Op.UGE, other);
  }

  Notation slt(Notation other) {
    return with(Op.SLT, other);
  }

  Notation sgt(Notation other) {
    return with(Op.SGT, other);
  }

  Notation sle(Notation other) {
    return with(Op.SLE, other);
  }

  Notation sge(Notation other) {
    return with(Op.SGE, other);
  }

  private Notation with(Op op, Notation other) {
    return of(terms.apply(op, term, other.term));
  }

  private Notation of(Term other) {
    return new Notation(terms, other);
  }
}
