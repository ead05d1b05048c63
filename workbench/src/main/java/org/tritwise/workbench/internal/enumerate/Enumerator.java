package org.tritwise.workbench.internal.enumerate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tritwise.core.Op;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.workbench.internal.expr.Algebra;
import org.tritwise.workbench.internal.expr.Expr;
import org.tritwise.workbench.internal.expr.Program;
import org.tritwise.workbench.internal.expr.Scalars;

/**
 * Lists the terms of a grammar by size, counted in operators and leaves. Of the terms that agree at
 * all the points, only the first is kept and built upon. Predicates are listed but are no operands.
 */
public final class Enumerator {
  /** Bounds the memory, in values of the terms that are kept. */
  private static final long MAX_VALUES = 64L << 20;

  private static final int BYTES_BESIDE_VALUES = 128;

  /** Sees every term that is made, with the first one that behaves like it, which may be itself. */
  public interface Listener {
    void made(Candidate candidate, Candidate first);
  }

  private final List<Expr> leaves;
  private final List<Op> operators;
  private final List<Expr> inputs;
  private final List<Point> points;
  private final Meter meter;
  private final Map<Candidate, Candidate> kept = new HashMap<>();
  private final List<List<Candidate>> bySize = new ArrayList<>(List.of(List.of()));
  private final Map<Op, byte[]> tables = new EnumMap<>(Op.class);
  private final int[] widths;
  private Listener listener = (candidate, first) -> {};

  public Enumerator(
      List<Expr> leaves, List<Op> operators, List<Expr> inputs, List<Point> points, Meter meter) {
    this.leaves = leaves;
    this.operators = operators;
    this.inputs = inputs;
    this.points = points;
    this.meter = meter;
    this.widths = points.stream().mapToInt(Point::width).toArray();
  }

  public void listen(Listener to) {
    listener = to;
  }

  /** The bit-vector terms of exactly that size which behave unlike all smaller ones. */
  public List<Candidate> ofSize(int size) {
    while (bySize.size() <= size) {
      bySize.add(next(bySize.size()));
    }
    return bySize.get(size);
  }

  /** Whether the memory has run out, so that the latest size is incomplete. */
  public boolean isFull() {
    return (long) kept.size() * (points.size() + BYTES_BESIDE_VALUES) >= MAX_VALUES;
  }

  private List<Candidate> next(int size) {
    List<Candidate> found = new ArrayList<>();
    if (size == 1) {
      leaves.forEach(leaf -> offer(leaf(leaf), found));
      return found;
    }
    for (Op op : operators) {
      if (op == Op.NEG || op == Op.BV_NOT) {
        bySize.get(size - 1).forEach(a -> combine(op, List.of(a), found));
        continue;
      }
      for (int left = size - 2; left >= 1; left--) {
        combineAll(op, left, size - 1 - left, found);
      }
    }
    return found;
  }

  private void combineAll(Op op, int leftSize, int rightSize, List<Candidate> found) {
    boolean commutes = Algebra.isCommutative(op);
    if (commutes && leftSize < rightSize) {
      return;
    }
    List<Candidate> left = bySize.get(leftSize);
    List<Candidate> right = bySize.get(rightSize);
    for (int i = 0; i < left.size() && !isFull(); i++) {
      for (int j = commutes && leftSize == rightSize ? i : 0; j < right.size(); j++) {
        combine(op, List.of(left.get(i), right.get(j)), found);
      }
    }
  }

  private void combine(Op op, List<Candidate> operands, List<Candidate> found) {
    if (isFull()) {
      return;
    }
    meter.tick(widths.length / 4 + 16);
    byte[] table = tables.computeIfAbsent(op, Enumerator::table);
    Candidate a = operands.get(0);
    Candidate b = operands.get(operands.size() - 1);
    byte[] values = new byte[widths.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = table[slot(widths[i], a.valueAt(i), b.valueAt(i))];
    }
    offer(new Candidate(op, operands, values, null), found);
  }

  private void offer(Candidate candidate, List<Candidate> found) {
    Candidate first = kept.putIfAbsent(candidate, candidate);
    listener.made(candidate, first == null ? candidate : first);
    if (first == null && !candidate.isFormula()) {
      found.add(candidate);
    }
  }

  private Candidate leaf(Expr leaf) {
    Program program = new Program(leaf, inputs, meter);
    byte[] values = new byte[widths.length];
    for (int i = 0; i < values.length; i++) {
      meter.tick(inputs.size());
      values[i] = (byte) program.evaluate(widths[i], points.get(i).inputs());
    }
    return new Candidate(leaf.op(), List.of(), values, leaf);
  }

  private static byte[] table(Op op) {
    byte[] table = new byte[2 << (2 * Point.MAX_WIDTH)];
    for (int width = 1; width <= Point.MAX_WIDTH; width++) {
      for (int a = 0; a < 1 << width; a++) {
        for (int b = 0; b < 1 << width; b++) {
          table[slot(width, a, b)] = (byte) Scalars.apply(op, a, b, width);
        }
      }
    }
    return table;
  }

  /** The leading one keeps the widths apart. */
  private static int slot(int width, int a, int b) {
    return (1 << width | a) << width | b;
  }
}
