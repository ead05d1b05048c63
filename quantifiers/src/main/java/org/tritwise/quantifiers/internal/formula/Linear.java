package org.tritwise.quantifiers.internal.formula;

import java.math.BigInteger;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.Products;
import org.tritwise.core.internal.rewrite.Rewriter;

/**
 * A constant plus multiples of nodes, its atoms, modulo 2^width. It gathers the occurrences of a
 * variable into one, and gives the low bits of sums one form, however the sums were bracketed. An
 * atom can have any width: it is cut or padded, and padding never reaches the sum.
 */
public final class Linear {
  /** Bounds the recursion too. What lies beyond it is an atom. */
  private static final int EXPANSIONS = 200;

  /** Coefficients are multiplied and inverted, which is at least quadratic in the width. */
  private static final int MAX_WIDTH = 1 << 13;

  private final Rewriter r;
  private final int width;
  private final Map<Node, BitVector> multiples = new TreeMap<>();
  private BitVector constant;
  private int allowance;

  private Linear(Rewriter r, int width) {
    this.r = r;
    this.width = width;
    constant = BitVector.zero(width);
    allowance = width > MAX_WIDTH ? 0 : EXPANSIONS;
  }

  /** The sum a - b. */
  public static Linear difference(Rewriter r, Node a, Node b) {
    return difference(r, a, b, a.width());
  }

  /** The lowest bits of a - b. Both have at least that many. */
  static Linear difference(Rewriter r, Node a, Node b, int bits) {
    Linear sum = new Linear(r, bits);
    sum.add(a, BitVector.of(1, bits));
    sum.add(b, BitVector.ones(bits));
    return sum;
  }

  /** The lowest bits of a + b. Both have at least that many. */
  static Node lowSum(Rewriter r, Node a, Node b, int bits) {
    Linear sum = new Linear(r, bits);
    sum.add(a, BitVector.of(1, bits));
    sum.add(b, BitVector.of(1, bits));
    return sum.toNode();
  }

  /** Whether the factor is odd, and narrow enough for {@link #inverse}. */
  public static boolean isInvertible(BitVector factor) {
    return factor.bit(0) && (factor.width() <= MAX_WIDTH || factor.bitLength() == 1);
  }

  public static BitVector inverse(BitVector odd) {
    BigInteger modulus = BigInteger.ONE.shiftLeft(odd.width());
    return BitVector.of(odd.toBigInteger().modInverse(modulus), odd.width());
  }

  /** Oldest first. */
  public Set<Node> atoms() {
    return multiples.keySet();
  }

  /** Whether "this is zero" leaves an atom one value, given those of the others. */
  boolean determines(Node atom) {
    return atom.width() == width && isInvertible(coefficient(atom));
  }

  /** That value, for an atom that this {@link #determines}. */
  Node solveFor(Node atom) {
    return times(inverse(coefficient(atom)).negate()).without(atom);
  }

  /** The atom times its coefficient. */
  public Node multiple(Node atom) {
    return times(atom, coefficient(atom));
  }

  /** What the {@link #multiple} of the atom equals when this is zero. */
  public Node balance(Node atom) {
    return times(BitVector.ones(width)).without(atom);
  }

  /** The equation "this is zero", in one form for it and for its negative. */
  Node isZero() {
    boolean negative = !multiples.isEmpty() && multiples.values().iterator().next().bit(width - 1);
    Linear sum = times(BitVector.of(negative ? -1 : 1, width));
    return r.eq(sum.withoutConstant(), r.constant(sum.constant.negate()));
  }

  private Node without(Node atom) {
    multiples.remove(atom);
    return toNode();
  }

  private Node toNode() {
    return r.add(withoutConstant(), r.constant(constant));
  }

  private Linear times(BitVector scale) {
    Linear scaled = new Linear(r, width);
    scaled.constant = product(constant, scale);
    multiples.forEach((atom, factor) -> scaled.multiples.put(atom, product(factor, scale)));
    return scaled;
  }

  private BitVector product(BitVector a, BitVector b) {
    return Products.multiply(a, b, r.meter());
  }

  private BitVector coefficient(Node atom) {
    return multiples.getOrDefault(atom, BitVector.zero(width));
  }

  private Node withoutConstant() {
    Node sum = r.constant(0, width);
    for (Map.Entry<Node, BitVector> entry : multiples.entrySet()) {
      BitVector factor = entry.getValue();
      sum =
          factor.negate().compareUnsigned(factor) < 0
              ? r.subtract(sum, times(entry.getKey(), factor.negate()))
              : r.add(sum, times(entry.getKey(), factor));
    }
    return sum;
  }

  private Node times(Node atom, BitVector factor) {
    return r.multiply(fitted(atom), r.constant(factor));
  }

  private Node fitted(Node node) {
    return node.width() < width ? r.zeroExtend(node, width - node.width()) : r.below(node, width);
  }

  /** The scale has a trailing zero for each bit that the node is narrower than the sum. */
  private void add(Node node, BitVector scale) {
    if (scale.isZero()) {
      return;
    }
    if (node.isConstant()) {
      constant = constant.add(product(scale, fitted(node).value()));
    } else if (allowance-- <= 0 || !expand(node, scale)) {
      BitVector sum = coefficient(node).add(scale);
      if (sum.isZero()) {
        multiples.remove(node);
      } else {
        multiples.put(node, sum);
      }
    }
  }

  private boolean expand(Node node, BitVector scale) {
    int neededBits = width - scale.trailingZeros();
    if (node.is(Kind.NOT)) { // ~x = -x - 1
      constant = constant.subtract(scale);
      add(node.operand(0), scale.negate());
    } else if (node.is(Kind.ADD)) {
      add(node.operand(0), scale);
      add(node.operand(1), scale);
    } else if (node.is(Kind.MUL) && node.operand(1).isConstant()) {
      add(node.operand(0), product(scale, fitted(node.operand(1)).value()));
    } else if (node.is(Kind.EXTRACT) && node.low() == 0) {
      add(node.operand(0), scale);
    } else if (node.is(Kind.CONCAT) && node.operand(1).width() >= neededBits) {
      add(node.operand(1), scale);
    } else if (node.is(Kind.CONCAT) && node.operand(1).isConstant()) {
      add(node.operand(0), scale.shiftLeft(node.operand(1).width()));
      add(node.operand(1), scale);
    } else {
      return false;
    }
    return true;
  }
}
