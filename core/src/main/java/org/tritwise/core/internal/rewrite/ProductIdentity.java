package org.tritwise.core.internal.rewrite;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;

/**
 * Proves two nodes equal by expanding both to polynomials over the integers, through concatenations
 * and changes of width. This shows that partial products add up to the whole product, which is
 * beyond a SAT solver from about 16 bits on.
 *
 * <p>A node of width w is expanded modulo 2^bits. If bits ≤ w its arithmetic is exact in that ring;
 * if not, it is only exact where leading zeros rule out an overflow.
 */
final class ProductIdentity {
  private static final int MAX_EXPANSIONS = 128;
  private static final int MAX_PRODUCT_TERMS = 64;
  private static final int MAX_DEGREE = 8;
  private static final int MAX_WIDTH = 1024;

  private int expansions;

  private ProductIdentity() {}

  static boolean holds(Node a, Node b) {
    if (a.width() > MAX_WIDTH || !hasProduct(a, 3) || !hasProduct(b, 3)) {
      return false;
    }
    int width = a.width();
    Map<List<Node>, BigInteger> difference = new ProductIdentity().expand(a, width);
    add(difference, new ProductIdentity().expand(b, width), BigInteger.ONE.negate());
    for (BigInteger coefficient : difference.values()) {
      if (coefficient.signum() != 0 && coefficient.getLowestSetBit() < width) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasProduct(Node node, int depth) {
    for (int i = 0; depth > 0 && i < node.arity(); i++) {
      if (hasProduct(node.operand(i), depth - 1)) {
        return true;
      }
    }
    return node.is(Kind.MUL) && !node.operand(1).isConstant();
  }

  /** From sorted factors to coefficients; congruent to the node's unsigned value modulo 2^bits. */
  private Map<List<Node>, BigInteger> expand(Node node, int bits) {
    Map<List<Node>, BigInteger> sum = new HashMap<>();
    if (node.isConstant()) {
      if (!node.value().isZero()) {
        sum.put(List.of(), node.value().toBigInteger());
      }
    } else if (bits > 0 && (++expansions > MAX_EXPANSIONS || !expandInto(sum, node, bits))) {
      sum.put(List.of(node), BigInteger.ONE);
    }
    return sum;
  }

  private boolean expandInto(Map<List<Node>, BigInteger> sum, Node node, int bits) {
    boolean inRing = bits <= node.width();
    if (node.is(Kind.NOT)) {
      sum.put(List.of(), BigInteger.ONE.shiftLeft(node.width()).subtract(BigInteger.ONE));
      add(sum, expand(node.operand(0), bits), BigInteger.ONE.negate());
    } else if (node.is(Kind.CONCAT)) {
      int shift = node.operand(1).width();
      add(sum, expand(node.operand(0), bits - shift), BigInteger.ONE.shiftLeft(shift));
      add(sum, expand(node.operand(1), bits), BigInteger.ONE);
    } else if (node.is(Kind.EXTRACT)
        && node.low() == 0
        && (inRing || length(node.operand(0)) <= node.width())) {
      add(sum, expand(node.operand(0), bits), BigInteger.ONE);
    } else if (node.is(Kind.ADD)
        && (inRing || Math.max(length(node.operand(0)), length(node.operand(1))) < node.width())) {
      add(sum, expand(node.operand(0), bits), BigInteger.ONE);
      add(sum, expand(node.operand(1), bits), BigInteger.ONE);
    } else if (node.is(Kind.MUL)
        && (inRing || length(node.operand(0)) + length(node.operand(1)) <= node.width())) {
      return multiply(sum, expand(node.operand(0), bits), expand(node.operand(1), bits), bits);
    } else {
      return false;
    }
    return true;
  }

  private static int length(Node node) {
    return node.width() - node.leadingZeros();
  }

  private static void add(
      Map<List<Node>, BigInteger> sum, Map<List<Node>, BigInteger> addend, BigInteger scale) {
    for (Map.Entry<List<Node>, BigInteger> term : addend.entrySet()) {
      sum.merge(term.getKey(), term.getValue().multiply(scale), BigInteger::add);
    }
  }

  private static boolean multiply(
      Map<List<Node>, BigInteger> sum,
      Map<List<Node>, BigInteger> a,
      Map<List<Node>, BigInteger> b,
      int bits) {
    if (a.size() * b.size() > MAX_PRODUCT_TERMS
        || Polynomial.degree(a.keySet()) + Polynomial.degree(b.keySet()) > MAX_DEGREE) {
      return false;
    }
    BigInteger modulus = BigInteger.ONE.shiftLeft(bits);
    for (Map.Entry<List<Node>, BigInteger> left : a.entrySet()) {
      for (Map.Entry<List<Node>, BigInteger> right : b.entrySet()) {
        BigInteger coefficient = left.getValue().multiply(right.getValue()).mod(modulus);
        sum.merge(Polynomial.times(left.getKey(), right.getKey()), coefficient, BigInteger::add);
      }
    }
    return true;
  }
}
