package org.tritwise.core;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An immutable expression, made by a {@link Terms}. Terms of one factory that have the same
 * structure are the same object.
 */
public final class Term {
  /** Its hash code, unlike that of a plain object, is the same in every run. */
  private static final Integer QUANTIFIED = 1;

  private final Terms owner;
  private final int id;
  private final Op op;
  private final Sort sort;
  private final int[] indices;
  private final Term[] operands;

  /** A variable's name, a constant's value, or the mark of a quantifier, which so takes no room. */
  private final @Nullable Object payload;

  Term(
      Terms owner,
      int id,
      Op op,
      Sort sort,
      int[] indices,
      Term[] operands,
      @Nullable Object payload) {
    this.owner = owner;
    this.id = id;
    this.op = op;
    this.sort = sort;
    this.indices = indices;
    this.operands = operands;
    boolean quantified = op.isQuantifier();
    for (Term operand : operands) {
      quantified |= operand.hasQuantifier();
    }
    this.payload = quantified ? QUANTIFIED : payload;
  }

  /** The factory that made this term. */
  public Terms factory() {
    return owner;
  }

  /** The outermost operator. */
  public Op op() {
    return op;
  }

  /** The type of this term's value. */
  public Sort sort() {
    return sort;
  }

  /** Whether a quantifier occurs anywhere in this term. Takes constant time. */
  public boolean hasQuantifier() {
    return payload instanceof Integer;
  }

  /** The number of operands. */
  public int arity() {
    return operands.length;
  }

  /** The operand at a position, counted from 0. */
  public Term operand(int position) {
    return operands[position];
  }

  /** The operator's index at a position: for {@code (_ extract 7 0)}, 7 is at 0. */
  public int index(int position) {
    return indices[position];
  }

  /**
   * A variable's name.
   *
   * @throws IllegalStateException if this is not a variable
   */
  public String name() {
    if (payload instanceof String name) {
      return name;
    }
    throw new IllegalStateException("only a variable has a name");
  }

  /**
   * A constant's value; true and false are the one-bit values 1 and 0.
   *
   * @throws IllegalStateException if this is not a constant
   */
  public BitVector value() {
    if (payload instanceof BitVector value) {
      return value;
    }
    throw new IllegalStateException("only a constant has a value");
  }

  /**
   * Computes a value for this term from its operands upwards, without recursion. {@code compute} is
   * called once for each subterm missing from {@code done}, when those of its operands are there,
   * and its result is added.
   */
  public <V> V fold(Map<Term, V> done, Function<Term, V> compute) {
    PostOrder.fill(this, done, compute);
    return Objects.requireNonNull(done.get(this));
  }

  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  /** Follows the order of creation. A term that was collected and made again has a new one. */
  @Override
  public int hashCode() {
    return id;
  }

  /** The term in SMT-LIB syntax, with a {@code let} for each subterm that is used twice. */
  @Override
  public String toString() {
    return TermPrinter.print(this);
  }

  int[] indices() {
    return indices;
  }

  int structureHash() {
    int hash = op.symbol().hashCode() + 31 * Arrays.hashCode(indices) + Objects.hashCode(payload);
    for (Term operand : operands) {
      hash = hash * 0x9e37_79b1 + operand.id;
    }
    return hash;
  }

  boolean hasStructureOf(Term other) {
    return op == other.op
        && Arrays.equals(operands, other.operands)
        && Arrays.equals(indices, other.indices)
        && Objects.equals(payload, other.payload)
        && sort.equals(other.sort);
  }
}
