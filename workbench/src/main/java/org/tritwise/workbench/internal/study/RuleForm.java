package org.tritwise.workbench.internal.study;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.tritwise.core.BitVector;
import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;

/**
 * One step of the rewriter as an equation. The rewriter computes with its constants, so a result
 * such as -2 is written as a negation, and one near the signed minimum as a sum, to keep its
 * meaning at other widths. Below {@code fittingWidth} those small numbers wrap or coincide, and the
 * rewriter would take other steps.
 */
record RuleForm(Term equation, int fittingWidth) {
  static final int WIDTH = 64;

  private static final int MAX_NODES = 24;
  private static final int MAX_OFFSET_BITS = 5;

  /** Empty if the step has slices, a constant that no other width has, or only single bits. */
  static Optional<RuleForm> of(Node before, Node after) {
    SortedSet<Node> nodes = below(List.of(before, after));
    if (!areGeneral(nodes) || nodes.stream().allMatch(node -> node.width() == 1)) {
      return Optional.empty();
    }
    Terms terms = new Terms();
    Map<Node, Term> done = new HashMap<>();
    int fittingWidth = 1;
    for (Node node : nodes) {
      done.put(node, convert(node, terms, done));
      if (node.isConstant() && node.width() > 1 && !node.value().isZero()) {
        fittingWidth = Math.max(fittingWidth, offset(node.value()).abs().bitLength() + 2);
      }
    }
    Term equation =
        terms.eq(Objects.requireNonNull(done.get(before)), Objects.requireNonNull(done.get(after)));
    return Optional.of(new RuleForm(equation, fittingWidth));
  }

  static boolean hasOneWidth(Node node) {
    return areGeneral(below(List.of(node)));
  }

  @Override
  public String toString() {
    return equation.toString();
  }

  /** Operands come before their users. A set that is too large is cut short. */
  private static SortedSet<Node> below(List<Node> roots) {
    SortedSet<Node> nodes = new TreeSet<>();
    List<Node> pending = new ArrayList<>(roots);
    while (!pending.isEmpty() && nodes.size() <= MAX_NODES) {
      Node node = pending.remove(pending.size() - 1);
      if (nodes.add(node)) {
        for (int i = 0; i < node.arity(); i++) {
          pending.add(node.operand(i));
        }
      }
    }
    return nodes;
  }

  private static boolean areGeneral(SortedSet<Node> nodes) {
    return nodes.size() <= MAX_NODES && nodes.stream().allMatch(RuleForm::isGeneral);
  }

  private static boolean isGeneral(Node node) {
    return (node.width() == 1 || node.width() == WIDTH)
        && !(node.is(Kind.CONCAT) || node.is(Kind.EXTRACT) || node.is(Kind.SIGN_EXTEND))
        && (!node.isConstant() || offset(node.value()).abs().bitLength() <= MAX_OFFSET_BITS);
  }

  /** The distance from 0 or from the signed minimum, whichever is nearer. */
  private static BigInteger offset(BitVector value) {
    return BigInteger.valueOf(value.longValue() << 1 >> 1);
  }

  private static Term convert(Node node, Terms terms, Map<Node, Term> done) {
    Term[] operands = new Term[node.arity()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = Objects.requireNonNull(done.get(node.operand(i)));
    }
    Term set = terms.constant(1, 1);
    return switch (node.kind()) {
      case VARIABLE -> terms.variable("v" + node.id(), node.width());
      case CONSTANT -> constant(node.value(), terms);
      case ITE -> terms.ite(terms.eq(operands[0], set), operands[1], operands[2]);
      case EQ, ULT, SLT ->
          terms.ite(
              terms.apply(Op.valueOf(node.kind().name()), operands), set, terms.constant(0, 1));
      case NOT, AND, XOR -> terms.apply(Op.valueOf("BV_" + node.kind()), operands);
      default -> terms.apply(Op.valueOf(node.kind().name()), operands);
    };
  }

  private static Term constant(BitVector value, Terms terms) {
    BigInteger offset = offset(value);
    if (value.width() == 1 || value.isOnes() || offset.equals(value.toBigInteger())) {
      return terms.constant(value);
    }
    Term base = terms.constant(value.subtract(BitVector.of(offset, WIDTH)));
    return offset.signum() == 0
        ? base
        : terms.apply(
            offset.signum() < 0 ? Op.SUB : Op.ADD, base, terms.constant(offset.abs(), WIDTH));
  }
}
