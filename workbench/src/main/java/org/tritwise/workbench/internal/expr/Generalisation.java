package org.tritwise.workbench.internal.expr;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.internal.engine.Meter;

/**
 * Reads terms as expressions of symbolic width. Operators keep their names, but take at most two
 * operands, or three for ite.
 */
public final class Generalisation {
  private static final int MAX_DISTINCT = 256;
  private static final int MAX_REPEATS = 4096;

  private final Exprs exprs;
  private final Widths widths;
  private final Map<Term, Expr> done = new HashMap<>();
  private final Map<Term, String> readings = new LinkedHashMap<>();

  /** Notices an interrupt: each nested quantifier copies its body, which can take long. */
  private final Meter meter = new Meter(Budget.unlimited());

  public Generalisation(Exprs exprs, Widths widths) {
    this.exprs = exprs;
    this.widths = widths;
  }

  /**
   * The term with symbolic widths.
   *
   * @throws IllegalArgumentException if it is not well-sorted at every width
   */
  public Expr of(Term term) {
    return term.fold(done, this::convert);
  }

  /** A line for each constant met so far that says how it was read. */
  public List<String> readings() {
    return List.copyOf(readings.values());
  }

  private Expr convert(Term term) {
    meter.tick(16L + term.arity());
    if (term.op() == Op.VARIABLE) {
      return exprs.variable(term.name(), widths.ofLeaf(term));
    }
    if (term.op() == Op.CONSTANT) {
      return constant(term);
    }
    List<Expr> operands =
        IntStream.range(0, term.arity())
            .mapToObj(i -> Objects.requireNonNull(done.get(term.operand(i))))
            .toList();
    List<Integer> indices =
        IntStream.range(0, term.op().indexCount()).mapToObj(term::index).toList();
    checkWidths(term.op(), indices, operands);
    return switch (term.op()) {
      case FORALL, EXISTS -> quantified(term.op(), operands);
      case ITE -> exprs.apply(Op.ITE, indices, operands);
      case COMP -> comparison(operands);
      case EQ, DISTINCT -> pairwise(term.op(), operands);
      case IMPLIES -> implication(operands);
      case REPEAT -> leftToRight(Op.CONCAT, Collections.nCopies(term.index(0), operands.get(0)));
      default ->
          term.arity() == 1
              ? exprs.apply(term.op(), indices, operands)
              : leftToRight(term.op(), operands);
    };
  }

  private static void checkWidths(Op op, List<Integer> indices, List<Expr> operands) {
    SymbolicWidth last = operands.get(operands.size() - 1).width();
    if (op == Op.EXTRACT && indices.get(0) >= last.least()) {
      throw new IllegalArgumentException(
          "extract reads bit " + indices.get(0) + ", which a term of width " + last + " can lack");
    }
    boolean unrolled = op == Op.REPEAT || op == Op.ROTATE_LEFT || op == Op.ROTATE_RIGHT;
    if (unrolled && indices.get(0) > MAX_REPEATS) {
      throw new IllegalArgumentException(
          "the index of " + op.symbol() + " may be at most " + MAX_REPEATS);
    }
    if (op == Op.DISTINCT && operands.size() > MAX_DISTINCT) {
      throw new IllegalArgumentException("distinct may have at most " + MAX_DISTINCT + " operands");
    }
    if (op == Op.CONCAT || op.isQuantifier()) {
      return;
    }
    for (Expr operand : operands.subList(op == Op.ITE ? 1 : 0, operands.size())) {
      if (!operand.width().equals(last)) {
        throw new IllegalArgumentException(
            op.symbol()
                + " needs operands of one width, but has "
                + operand.width()
                + " and "
                + last);
      }
    }
  }

  private Expr quantified(Op op, List<Expr> operands) {
    Expr result = operands.get(operands.size() - 1);
    for (int i = operands.size() - 2; i >= 0; i--) {
      result = exprs.quantified(op, operands.get(i), result, meter);
    }
    return result;
  }

  /** Where single bits have become the parameter, a comparison gives 0 or 1 at that width. */
  private Expr comparison(List<Expr> operands) {
    SymbolicWidth width = widths.ofComparison();
    return width.isFixed()
        ? leftToRight(Op.COMP, operands)
        : exprs.apply(
            Op.ITE,
            leftToRight(Op.EQ, operands),
            exprs.constant(1, width),
            exprs.constant(0, width));
  }

  private Expr leftToRight(Op op, List<Expr> operands) {
    return operands.stream().reduce((a, b) -> exprs.apply(op, a, b)).orElseThrow();
  }

  private Expr implication(List<Expr> operands) {
    Expr result = operands.get(operands.size() - 1);
    for (int i = operands.size() - 2; i >= 0; i--) {
      result = exprs.apply(Op.IMPLIES, operands.get(i), result);
    }
    return result;
  }

  private Expr pairwise(Op op, List<Expr> operands) {
    List<Expr> pairs = new ArrayList<>();
    for (int j = 1; j < operands.size(); j++) {
      for (int i = op == Op.EQ ? j - 1 : 0; i < j; i++) {
        meter.tick(16);
        pairs.add(exprs.apply(op, operands.get(i), operands.get(j)));
      }
    }
    return leftToRight(Op.AND, pairs);
  }

  private Expr constant(Term term) {
    SymbolicWidth width = widths.ofLeaf(term);
    Expr result =
        width.isFixed()
            ? exprs.constant(term.value().toBigInteger(), width)
            : read(term.value(), width);
    if (!width.isFixed()) {
      readings.put(
          term,
          "(_ bv"
              + term.value().toBigInteger()
              + " "
              + term.sort().width()
              + ") is "
              + describe(result));
    }
    return result;
  }

  /** At widths up to 3 a value has several readings, and the first one here wins. */
  private Expr read(BitVector bits, SymbolicWidth width) {
    BigInteger value = bits.toBigInteger();
    if (value.bitLength() > 1) {
      if (bits.isOnes()) {
        return exprs.constant(-1, width);
      }
      for (Landmark landmark : Landmark.values()) {
        if (value.equals(landmark.valueAt(bits.width()))) {
          return exprs.constant(landmark, width);
        }
      }
    }
    return exprs.constant(value, width);
  }

  /** The readings under a heading. */
  public static String list(List<String> readings) {
    return readings.isEmpty()
        ? "constants: none"
        : "constants:\n  " + String.join("\n  ", readings);
  }

  /** What a constant means, in words. */
  public static String describe(Expr constant) {
    SymbolicWidth width = constant.width();
    if (constant.detail() instanceof Landmark landmark) {
      return switch (landmark) {
        case MINIMUM -> "the signed minimum";
        case MAXIMUM -> "the signed maximum";
        case WIDTH -> "the width " + width;
      };
    }
    if (constant.integer().bitLength() <= 1) {
      return constant.isInteger(-1) ? "all ones" : constant.integer().toString();
    }
    return constant.integer() + " modulo 2^" + (width.isParameter() ? width : "(" + width + ")");
  }
}
