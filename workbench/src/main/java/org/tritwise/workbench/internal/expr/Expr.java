package org.tritwise.workbench.internal.expr;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.LongConsumer;
import org.tritwise.core.Op;
import org.tritwise.core.internal.engine.Meter;

/**
 * A term of symbolic width, made and shared by an {@link Exprs}. A quantifier has two operands: a
 * variable that occurs nowhere outside it, and its body.
 */
public final class Expr implements Comparable<Expr> {
  private final int id;
  private final Op op;
  private final SymbolicWidth width;
  private final List<Expr> operands;
  private final Object detail;

  Expr(int id, Op op, SymbolicWidth width, List<Expr> operands, Object detail) {
    this.id = id;
    this.op = op;
    this.width = width;
    this.operands = operands;
    this.detail = detail;
  }

  public Op op() {
    return op;
  }

  public boolean is(Op other) {
    return op == other;
  }

  public SymbolicWidth width() {
    return width;
  }

  public boolean isFormula() {
    return width.isFixed() && width.constant() == 0;
  }

  public List<Expr> operands() {
    return operands;
  }

  public Expr operand(int position) {
    return operands.get(position);
  }

  /** A variable's name, a constant's integer or {@link Landmark}, or an operator's indices. */
  public Object detail() {
    return detail;
  }

  public boolean isInteger() {
    return detail instanceof BigInteger;
  }

  public boolean isInteger(long value) {
    return detail.equals(BigInteger.valueOf(value));
  }

  /** The constant before it is reduced modulo 2^width: all ones is -1. */
  public BigInteger integer() {
    return (BigInteger) detail;
  }

  public int index(int position) {
    return (Integer) ((List<?>) detail).get(position);
  }

  /**
   * Computes a value from the operands upwards, without recursion, for all that is not done. Each
   * step is reported as work, which is how a budget ends the walk.
   */
  public <V> V fold(Map<Expr, V> done, LongConsumer work, BiFunction<Expr, List<V>, V> compute) {
    ArrayDeque<Expr> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      work.accept(8);
      Expr next = pending.peek();
      if (done.containsKey(next)) {
        pending.pop();
        continue;
      }
      List<V> values = new ArrayList<>(next.operands.size());
      for (Expr operand : next.operands) {
        V value = done.get(operand);
        if (value == null) {
          pending.push(operand);
        } else {
          values.add(value);
        }
      }
      if (values.size() == next.operands.size()) {
        done.put(pending.pop(), compute.apply(next, values));
      }
    }
    return Objects.requireNonNull(done.get(this));
  }

  public <V> V fold(LongConsumer work, BiFunction<Expr, List<V>, V> compute) {
    return fold(new HashMap<>(), work, compute);
  }

  /** This expression and all below it, each once, operands first. */
  public List<Expr> subterms(Meter meter) {
    List<Expr> all = new ArrayList<>();
    fold(meter, (expr, operands) -> all.add(expr));
    return all;
  }

  /** The variables that no quantifier binds, oldest first. */
  public List<Expr> freeVariables(Meter meter) {
    List<Expr> all = subterms(meter);
    Map<Expr, Boolean> bound = new HashMap<>();
    all.stream().filter(Expr::isQuantifier).forEach(q -> bound.put(q.operand(0), true));
    return all.stream().filter(e -> e.is(Op.VARIABLE) && !bound.containsKey(e)).sorted().toList();
  }

  public boolean isQuantifier() {
    return op.isQuantifier();
  }

  @Override
  public int compareTo(Expr other) {
    return Integer.compare(id, other.id);
  }

  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  /** Follows the order of creation, so that tables behave alike in every run. */
  @Override
  public int hashCode() {
    return id;
  }

  /** The expression as a tree, which suits only small ones. */
  @Override
  public String toString() {
    return this.<String>fold(
        work -> {},
        (expr, parts) ->
            parts.isEmpty()
                ? expr.detail.toString()
                : "(" + expr.op.symbol() + " " + String.join(" ", parts) + ")");
  }
}
