package org.tritwise.core;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Makes terms, and shares those of equal structure. A term is kept as it was written; solvers
 * simplify their own copy. Terms that nothing refers to any more do not pile up.
 *
 * <p>Every method throws {@link IllegalArgumentException} for operands of the wrong sort or from
 * another factory. A factory is for one thread at a time, but any thread may read its terms.
 */
public final class Terms {
  private static final int[] NO_INDICES = {};
  private static final Term[] NO_OPERANDS = {};

  private final TermTable shared = new TermTable();
  private int size;

  /** An empty factory. */
  public Terms() {}

  /** The bit-vector variable with this name and width. */
  public Term variable(String name, int width) {
    return variable(name, Sort.bitVector(width));
  }

  /** The variable with this name and sort: the same term on every call. */
  public Term variable(String name, Sort sort) {
    return leaf(Op.VARIABLE, sort, Objects.requireNonNull(name));
  }

  /** A variable that differs from every other, whatever its name. */
  public Term freshVariable(String name, Sort sort) {
    return new Term(
        this, size++, Op.VARIABLE, sort, NO_INDICES, NO_OPERANDS, Objects.requireNonNull(name));
  }

  /** The formula true or false. */
  public Term bool(boolean value) {
    return leaf(Op.CONSTANT, Sort.BOOL, BitVector.of(value ? 1 : 0, 1));
  }

  /** The value modulo 2^width, so -1 sets every bit at any width. */
  public Term constant(long value, int width) {
    return leaf(Op.CONSTANT, Sort.bitVector(width), BitVector.of(value, width));
  }

  /** The value modulo 2^width. */
  public Term constant(BigInteger value, int width) {
    return leaf(Op.CONSTANT, Sort.bitVector(width), BitVector.of(value, width));
  }

  /** The bit-vector constant with this value. */
  public Term constant(BitVector value) {
    return leaf(Op.CONSTANT, Sort.bitVector(value.width()), value);
  }

  /** Applies any operator that has no indices. */
  public Term apply(Op op, Term... operands) {
    return application(op, NO_INDICES, operands.clone());
  }

  /** Applies an operator with indices, given in SMT-LIB's order. */
  public Term apply(Op op, int[] indices, Term... operands) {
    return application(op, indices.length == 0 ? NO_INDICES : indices.clone(), operands.clone());
  }

  /** The conjunction; true if there are no operands. */
  public Term and(Term... operands) {
    return and(List.of(operands));
  }

  /** The conjunction; true if there are no operands. */
  public Term and(List<Term> operands) {
    return junction(Op.AND, operands);
  }

  /** The disjunction; false if there are no operands. */
  public Term or(Term... operands) {
    return or(List.of(operands));
  }

  /** The disjunction; false if there are no operands. */
  public Term or(List<Term> operands) {
    return junction(Op.OR, operands);
  }

  /** Whether no two of the operands are equal. */
  public Term distinct(Term... operands) {
    return apply(Op.DISTINCT, operands);
  }

  /** If-then-else, on formulas or bit-vectors. */
  public Term ite(Term condition, Term then, Term otherwise) {
    return apply(Op.ITE, condition, then, otherwise);
  }

  /** Boolean negation. */
  public Term not(Term a) {
    return apply(Op.NOT, a);
  }

  /** Bitwise complement. */
  public Term bvNot(Term a) {
    return apply(Op.BV_NOT, a);
  }

  /** Two's complement negation. */
  public Term neg(Term a) {
    return apply(Op.NEG, a);
  }

  /** Boolean exclusive or. */
  public Term xor(Term a, Term b) {
    return apply(Op.XOR, a, b);
  }

  /** Boolean implication. */
  public Term implies(Term a, Term b) {
    return apply(Op.IMPLIES, a, b);
  }

  /** Equality of formulas or bit-vectors. */
  public Term eq(Term a, Term b) {
    return apply(Op.EQ, a, b);
  }

  /** Bitwise and. */
  public Term bvAnd(Term a, Term b) {
    return apply(Op.BV_AND, a, b);
  }

  /** Bitwise or. */
  public Term bvOr(Term a, Term b) {
    return apply(Op.BV_OR, a, b);
  }

  /** Bitwise exclusive or. */
  public Term bvXor(Term a, Term b) {
    return apply(Op.BV_XOR, a, b);
  }

  /** The sum modulo 2^width. */
  public Term add(Term a, Term b) {
    return apply(Op.ADD, a, b);
  }

  /** The difference modulo 2^width. */
  public Term sub(Term a, Term b) {
    return apply(Op.SUB, a, b);
  }

  /** The product modulo 2^width. */
  public Term mul(Term a, Term b) {
    return apply(Op.MUL, a, b);
  }

  /** The unsigned quotient; all ones if b is zero. */
  public Term udiv(Term a, Term b) {
    return apply(Op.UDIV, a, b);
  }

  /** The unsigned remainder; a if b is zero. */
  public Term urem(Term a, Term b) {
    return apply(Op.UREM, a, b);
  }

  /** The signed quotient, rounded towards zero; if b is zero, 1 for negative a and else -1. */
  public Term sdiv(Term a, Term b) {
    return apply(Op.SDIV, a, b);
  }

  /** The signed remainder, with the sign of a; a if b is zero. */
  public Term srem(Term a, Term b) {
    return apply(Op.SREM, a, b);
  }

  /** The signed remainder, with the sign of b; a if b is zero. */
  public Term smod(Term a, Term b) {
    return apply(Op.SMOD, a, b);
  }

  /** Shifts a left by b; zero if b is the width or more. */
  public Term shl(Term a, Term b) {
    return apply(Op.SHL, a, b);
  }

  /** Shifts a right by b, filling with zeros. */
  public Term lshr(Term a, Term b) {
    return apply(Op.LSHR, a, b);
  }

  /** Shifts a right by b, filling with its sign. */
  public Term ashr(Term a, Term b) {
    return apply(Op.ASHR, a, b);
  }

  /** Unsigned {@code a < b}. */
  public Term ult(Term a, Term b) {
    return apply(Op.ULT, a, b);
  }

  /** Unsigned {@code a <= b}. */
  public Term ule(Term a, Term b) {
    return apply(Op.ULE, a, b);
  }

  /** Unsigned {@code a > b}. */
  public Term ugt(Term a, Term b) {
    return apply(Op.UGT, a, b);
  }

  /** Unsigned {@code a >= b}. */
  public Term uge(Term a, Term b) {
    return apply(Op.UGE, a, b);
  }

  /** Signed {@code a < b}. */
  public Term slt(Term a, Term b) {
    return apply(Op.SLT, a, b);
  }

  /** Signed {@code a <= b}. */
  public Term sle(Term a, Term b) {
    return apply(Op.SLE, a, b);
  }

  /** Signed {@code a > b}. */
  public Term sgt(Term a, Term b) {
    return apply(Op.SGT, a, b);
  }

  /** Signed {@code a >= b}. */
  public Term sge(Term a, Term b) {
    return apply(Op.SGE, a, b);
  }

  /** The bits of a above those of b. */
  public Term concat(Term a, Term b) {
    return apply(Op.CONCAT, a, b);
  }

  /** The bits from {@code high} down to {@code low}, both included. */
  public Term extract(Term a, int high, int low) {
    return apply(Op.EXTRACT, new int[] {high, low}, a);
  }

  /** The value under {@code extraBits} zeros. */
  public Term zeroExtend(Term a, int extraBits) {
    return apply(Op.ZERO_EXTEND, new int[] {extraBits}, a);
  }

  /** The value under {@code extraBits} copies of its sign. */
  public Term signExtend(Term a, int extraBits) {
    return apply(Op.SIGN_EXTEND, new int[] {extraBits}, a);
  }

  /**
   * Whether the body is true for all values of the variables; the body itself if there are none.
   * Any variable can be bound, and outside the body it stays free.
   */
  public Term forall(List<Term> variables, Term body) {
    return quantified(Op.FORALL, variables, body);
  }

  /** Whether the body is true for some values of the variables; see {@link #forall}. */
  public Term exists(List<Term> variables, Term body) {
    return quantified(Op.EXISTS, variables, body);
  }

  /**
   * Replaces subterms by others of the same sort, all at once. Bound occurrences of a variable are
   * left alone, and a quantifier that would capture a variable of a replacement binds a fresh one.
   */
  public Term substitute(Term term, Map<Term, Term> replacements) {
    for (Map.Entry<Term, Term> entry : replacements.entrySet()) {
      Sort from = entry.getKey().sort();
      Sort to = owned(entry.getValue()).sort();
      if (!from.equals(to)) {
        throw new IllegalArgumentException("cannot replace a term of sort " + from + " by " + to);
      }
    }
    return Replacement.apply(owned(term), replacements);
  }

  private Term quantified(Op op, List<Term> variables, Term body) {
    if (variables.isEmpty()) {
      return and(body);
    }
    Term[] operands = variables.toArray(new Term[variables.size() + 1]);
    operands[variables.size()] = body;
    return application(op, NO_INDICES, operands);
  }

  private Term junction(Op op, List<Term> operands) {
    if (operands.isEmpty()) {
      return bool(op == Op.AND);
    }
    if (operands.size() > 1) {
      return application(op, NO_INDICES, operands.toArray(NO_OPERANDS));
    }
    Term only = owned(operands.get(0));
    Shape.NEGATION.resultSort(op, NO_INDICES, new Term[] {only});
    return only;
  }

  private Term leaf(Op op, Sort sort, Object payload) {
    return share(new Term(this, size, op, sort, NO_INDICES, NO_OPERANDS, payload));
  }

  private Term application(Op op, int[] indices, Term[] operands) {
    for (Term operand : operands) {
      owned(operand);
    }
    Sort sort = op.shape().resultSort(op, indices, operands);
    return share(new Term(this, size, op, sort, indices, operands, null));
  }

  private Term owned(Term term) {
    if (term.factory() != this) {
      throw new IllegalArgumentException("the term was made by another Terms");
    }
    return term;
  }

  private Term share(Term candidate) {
    Term term = shared.intern(candidate);
    if (term.equals(candidate)) {
      size++;
    }
    return term;
  }
}
