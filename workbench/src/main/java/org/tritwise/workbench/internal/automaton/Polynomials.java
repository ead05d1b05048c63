package org.tritwise.workbench.internal.automaton;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Op;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.workbench.internal.expr.Algebra;
import org.tritwise.workbench.internal.expr.Expr;

/**
 * Expands words into polynomials over the integers. Two words with the same polynomial are equal
 * modulo 2^k for every k.
 */
final class Polynomials {
  private static final int MAX_MONOMIALS = 512;
  private static final int MAX_DEGREE = 64;
  private static final int MAX_COEFFICIENT_BITS = 1 << 14;

  /** Coefficients other than zero, by sorted lists of factors. */
  record Polynomial(Map<List<Expr>, BigInteger> coefficients) {
    static Polynomial of(List<Expr> factors, BigInteger coefficient) {
      return new Polynomial(coefficient.signum() == 0 ? Map.of() : Map.of(factors, coefficient));
    }

    static Polynomial of(long constant) {
      return of(List.of(), BigInteger.valueOf(constant));
    }

    int size() {
      return coefficients.size();
    }

    Polynomial plus(Polynomial other) {
      Map<List<Expr>, BigInteger> sum = new LinkedHashMap<>(coefficients);
      other.coefficients.forEach((factors, coefficient) -> accumulate(sum, factors, coefficient));
      return new Polynomial(sum);
    }

    Polynomial minus(Polynomial other) {
      return plus(other.times(of(-1)));
    }

    Polynomial times(Polynomial other) {
      Map<List<Expr>, BigInteger> product = new LinkedHashMap<>();
      coefficients.forEach(
          (left, a) ->
              other.coefficients.forEach(
                  (right, b) -> {
                    List<Expr> factors = new ArrayList<>(left);
                    factors.addAll(right);
                    factors.sort(null);
                    accumulate(product, factors, a.multiply(b));
                  }));
      return new Polynomial(product);
    }

    private static void accumulate(
        Map<List<Expr>, BigInteger> sum, List<Expr> factors, BigInteger added) {
      sum.merge(factors, added, (a, b) -> a.add(b).signum() == 0 ? null : a.add(b));
    }

    private boolean isSmall() {
      return size() <= MAX_MONOMIALS
          && coefficients.keySet().stream().allMatch(factors -> factors.size() <= MAX_DEGREE)
          && coefficients.values().stream().allMatch(c -> c.bitLength() <= MAX_COEFFICIENT_BITS);
    }
  }

  private final Algebra f;
  private final Fragment fragment;
  private final Meter meter;
  private final Map<Expr, Polynomial> polynomials = new HashMap<>();
  private final Map<Expr, Expr> normal = new HashMap<>();

  Polynomials(Algebra algebra, Fragment fragment, Meter meter) {
    this.f = algebra;
    this.fragment = fragment;
    this.meter = meter;
  }

  /** An equal expression in which every sum and product is a sum of monomials, in order. */
  Expr normalised(Expr expr) {
    return expr.fold(normal, meter, this::normalise);
  }

  private Expr normalise(Expr expr, List<Expr> operands) {
    meter.tick(16);
    Expr rebuilt = f.rebuild(expr, operands);
    if (rebuilt.is(Op.EQ)) {
      Polynomial left = of(rebuilt.operand(0));
      Polynomial right = of(rebuilt.operand(1));
      Polynomial difference = left.minus(right);
      boolean cancels = difference.size() < left.size() + right.size();
      return cancels ? f.isZero(sum(difference, rebuilt.operand(0))) : rebuilt;
    }
    Polynomial expanded = rebuilt.isFormula() ? null : expand(rebuilt);
    if (expanded == null || !expanded.isSmall()) {
      return rebuilt;
    }
    // A complement is cheaper as it stands, but its polynomial serves the sums above it.
    Expr result = rebuilt.is(Op.BV_NOT) ? rebuilt : sum(expanded, rebuilt);
    polynomials.putIfAbsent(result, expanded);
    return result;
  }

  private Polynomial of(Expr word) {
    if (word.isInteger()) {
      return Polynomial.of(List.of(), word.integer());
    }
    return Objects.requireNonNullElseGet(
        polynomials.get(word), () -> Polynomial.of(List.of(word), BigInteger.ONE));
  }

  private @Nullable Polynomial expand(Expr word) {
    if (word.operands().isEmpty() || word.is(Op.ITE)) {
      return null;
    }
    Polynomial a = of(word.operand(0));
    Expr second = word.operand(word.operands().size() - 1);
    Polynomial b = of(second);
    meter.tick(16L * a.size() * b.size());
    return switch (word.op()) {
      case BV_NOT -> Polynomial.of(-1).minus(a);
      case ADD -> a.plus(b);
      case SUB -> a.minus(b);
      case MUL -> a.size() * b.size() > 16 * MAX_MONOMIALS ? null : a.times(b);
      case SHL ->
          fragment.isKnownDistance(second)
              ? a.times(
                  Polynomial.of(List.of(), BigInteger.ONE.shiftLeft(second.integer().intValue())))
              : null;
      case UREM -> {
        Expr quotient = f.make(Op.UDIV, word.operand(0), second);
        yield fragment.isRegular(quotient) ? a.minus(b.times(of(quotient))) : null;
      }
      default -> null;
    };
  }

  private Expr sum(Polynomial polynomial, Expr like) {
    meter.tick(32L * polynomial.size());
    Map<Expr, BigInteger> ordered = new TreeMap<>();
    polynomial.coefficients.forEach(
        (factors, coefficient) -> {
          Expr product =
              factors.stream().reduce(f.constant(1, like), (a, b) -> f.make(Op.MUL, a, b));
          ordered.merge(product, coefficient, BigInteger::add);
        });
    Expr result = f.constant(0, like);
    for (Map.Entry<Expr, BigInteger> entry : ordered.entrySet()) {
      Expr size = f.exprs().constant(entry.getValue().abs(), like.width());
      result =
          f.make(
              entry.getValue().signum() < 0 ? Op.SUB : Op.ADD,
              result,
              f.make(Op.MUL, entry.getKey(), size));
    }
    return result;
  }
}
