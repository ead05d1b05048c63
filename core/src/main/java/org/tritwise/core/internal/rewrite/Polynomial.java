package org.tritwise.core.internal.rewrite;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.Products;

/**
 * A sum of products of nodes modulo 2^width, in normal form. It serves to cancel terms between the
 * sides of an equation, and to solve one for a variable. Expansion has a fixed allowance; what lies
 * beyond it stays an opaque factor.
 */
public final class Polynomial {
  private static final int EXPANSIONS = 96;
  private static final int MAX_PRODUCT_TERMS = 16;
  private static final int MAX_DEGREE = 8;

  /** Coefficients are multiplied at every step, which is quadratic in the width. */
  private static final int MAX_WIDTH = 1 << 15;

  private static final List<Node> CONSTANT_TERM = List.of();

  private final Rewriter r;
  private final int width;

  /** From the factors, sorted by id, to a coefficient that is not zero. */
  private final Map<List<Node>, BitVector> terms = new LinkedHashMap<>();

  private int allowance;
  private boolean cancelled;

  private Polynomial(Rewriter r, int width, int allowance) {
    this.r = r;
    this.width = width;
    this.allowance = allowance;
  }

  /** Whether the node is a sum or a product, which makes expanding it worth a try. */
  public static boolean isArithmetic(Node node) {
    Node plain = Patterns.withoutNot(node);
    return (plain.is(Kind.ADD) || plain.is(Kind.MUL)) && node.width() <= MAX_WIDTH;
  }

  /** The polynomial a - b. */
  public static Polynomial difference(Rewriter r, Node a, Node b) {
    Polynomial result = new Polynomial(r, a.width(), EXPANSIONS);
    result.add(a, BitVector.of(1, a.width()));
    result.allowance = EXPANSIONS;
    result.add(b, BitVector.ones(a.width()));
    return result;
  }

  /** The variables that stand alone with an odd coefficient, so that one can divide by it. */
  public List<Node> solvableVariables() {
    List<Node> variables = new ArrayList<>();
    for (Map.Entry<List<Node>, BitVector> term : terms.entrySet()) {
      List<Node> factors = term.getKey();
      if (factors.size() == 1 && factors.get(0).is(Kind.VARIABLE) && term.getValue().bit(0)) {
        variables.add(factors.get(0));
      }
    }
    return variables;
  }

  /**
   * What one of {@link #solvableVariables} equals when this is zero. It may occur in the result.
   */
  public Node solveFor(Node variable) {
    List<Node> alone = List.of(variable);
    BitVector divisor = coefficient(alone).negate();
    Node sum = r.constant(0, width);
    for (Map.Entry<List<Node>, BitVector> term : terms.entrySet()) {
      if (!term.getKey().equals(alone)) {
        BitVector share = Products.divideByOdd(term.getValue(), divisor, r.meter());
        sum = r.add(sum, product(term.getKey(), share));
      }
    }
    return sum;
  }

  /** The equation "this is zero", if terms cancelled and it is therefore simpler. */
  @Nullable Node equationAfterCancelling() {
    if (!cancelled || (terms.size() > 3 && degree(terms.keySet()) > 1)) {
      return null;
    }
    Node left = r.constant(0, width);
    Node right = left;
    for (Map.Entry<List<Node>, BitVector> term : terms.entrySet()) {
      if (term.getKey().isEmpty() || term.getValue().bit(width - 1)) {
        right = r.add(right, product(term.getKey(), term.getValue().negate()));
      } else {
        left = r.add(left, product(term.getKey(), term.getValue()));
      }
    }
    return r.eq(left, right);
  }

  private BitVector scaled(BitVector value, BitVector scale) {
    return Products.multiply(scale, value, r.meter());
  }

  private Node product(List<Node> factors, BitVector coefficient) {
    Node product = r.constant(1, width);
    for (Node factor : factors) {
      product = r.multiply(product, factor);
    }
    return r.multiply(product, r.constant(coefficient));
  }

  private void add(Node node, BitVector scale) {
    if (node.isConstant()) {
      addTerm(CONSTANT_TERM, scaled(node.value(), scale));
    } else if (allowance <= 0 || !expand(node, scale)) {
      addTerm(List.of(node), scale);
    }
  }

  private boolean expand(Node node, BitVector scale) {
    Node shifted = shiftedOperand(node);
    if (shifted == null && !node.is(Kind.NOT) && !node.is(Kind.ADD) && !node.is(Kind.MUL)) {
      return false;
    }
    allowance--;
    if (shifted != null) {
      add(shifted, scale.shiftLeft(node.operand(1).width()));
    } else if (node.is(Kind.NOT)) { // ~x = -x - 1
      addTerm(CONSTANT_TERM, scale.negate());
      add(node.operand(0), scale.negate());
    } else if (node.is(Kind.ADD)) {
      add(node.operand(0), scale);
      add(node.operand(1), scale);
    } else if (node.operand(1).isConstant()) {
      add(node.operand(0), scaled(node.operand(1).value(), scale));
    } else {
      return expandProduct(factor(node.operand(0)), factor(node.operand(1)), scale);
    }
    return true;
  }

  /** The x of a node that is x shifted left by a constant. */
  private @Nullable Node shiftedOperand(Node node) {
    if (!node.is(Kind.CONCAT) || !Patterns.isZero(node.operand(1))) {
      return null;
    }
    Node slice = Patterns.withoutNot(node.operand(0));
    if (!slice.is(Kind.EXTRACT) || slice.low() != 0 || slice.operand(0).width() != width) {
      return null;
    }
    return slice == node.operand(0) ? slice.operand(0) : r.table().not(slice.operand(0));
  }

  private Polynomial factor(Node node) {
    Polynomial factor = new Polynomial(r, width, allowance);
    factor.add(node, BitVector.of(1, width));
    allowance = factor.allowance;
    return factor;
  }

  private boolean expandProduct(Polynomial a, Polynomial b, BitVector scale) {
    if (a.terms.size() * b.terms.size() > MAX_PRODUCT_TERMS
        || degree(a.terms.keySet()) + degree(b.terms.keySet()) > MAX_DEGREE) {
      return false;
    }
    for (Map.Entry<List<Node>, BitVector> left : a.terms.entrySet()) {
      for (Map.Entry<List<Node>, BitVector> right : b.terms.entrySet()) {
        addTerm(
            times(left.getKey(), right.getKey()),
            scaled(right.getValue(), scaled(left.getValue(), scale)));
      }
    }
    return true;
  }

  static List<Node> times(List<Node> left, List<Node> right) {
    List<Node> factors = new ArrayList<>(left);
    factors.addAll(right);
    factors.sort(null);
    return factors;
  }

  static int degree(Collection<List<Node>> products) {
    int degree = 0;
    for (List<Node> factors : products) {
      degree = Math.max(degree, factors.size());
    }
    return degree;
  }

  private void addTerm(List<Node> factors, BitVector coefficient) {
    BitVector sum = coefficient(factors).add(coefficient);
    if (!sum.isZero()) {
      terms.put(factors, sum);
    } else if (terms.remove(factors) != null && !factors.isEmpty()) {
      cancelled = true;
    }
  }

  private BitVector coefficient(List<Node> factors) {
    BitVector known = terms.get(factors);
    return known != null ? known : BitVector.zero(width);
  }
}
