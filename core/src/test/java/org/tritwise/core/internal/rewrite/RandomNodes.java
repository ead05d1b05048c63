package org.tritwise.core.internal.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;

/** Grows small nodes that reuse each other and their operands, as the patterns of rules do. */
public final class RandomNodes {
  private static final int MAX_WIDTH = 6;
  private static final Kind[] KINDS = Kind.values();

  private final Rewriter r;
  private final SplittableRandom random;
  private final List<Node> pool;

  public RandomNodes(Rewriter r, List<Node> variables, SplittableRandom random) {
    this.r = r;
    this.random = random;
    pool = new ArrayList<>(variables);
  }

  public Node grow() {
    Node node = combine(KINDS[random.nextInt(KINDS.length)], any());
    if (!node.isConstant()) {
      pool.add(node);
    }
    return node;
  }

  /** A comparison or equation between grown nodes, or its negation. */
  public Node atom() {
    Kind[] predicates = {Kind.EQ, Kind.EQ, Kind.EQ, Kind.ULT, Kind.SLT};
    Node atom = combine(predicates[random.nextInt(predicates.length)], any());
    return random.nextInt(4) == 0 ? r.not(atom) : atom;
  }

  /** Roots that give a variable different values under different guards, as encoders write them. */
  public List<Node> caseSplit(Node variable) {
    Node c = ofWidth(1);
    Node d = ofWidth(1);
    List<Node> leaves = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Node other = ofWidth(variable.width());
      leaves.add(
          random.nextInt(3) == 0
              ? r.eq(r.add(variable, other), constant(variable.width()))
              : r.eq(variable, other));
    }
    if (random.nextBoolean()) {
      return List.of(
          r.ite(c, r.and(leaves.get(0), atom()), r.ite(d, leaves.get(1), leaves.get(2))));
    }
    return List.of(
        r.or(c, leaves.get(0)),
        r.or(r.not(r.and(c, d)), leaves.get(1)),
        r.or(random.nextBoolean() ? r.not(c) : d, leaves.get(2)));
  }

  private Node combine(Kind kind, Node a) {
    int room = MAX_WIDTH - a.width();
    int low = random.nextInt(a.width());
    return switch (kind) {
      case CONSTANT -> r.ite(ofWidth(1), constant(a.width()), constant(a.width()));
      case VARIABLE -> r.subtract(a, partner(a));
      case NOT -> r.rewrite(r.table().not(a));
      case EXTRACT -> r.extract(a, random.nextInt(low, a.width()), low);
      case SIGN_EXTEND -> r.signExtend(a, random.nextInt(room + 1));
      case CONCAT -> room == 0 ? a : concat(a, 1 + random.nextInt(room));
      case ITE ->
          random.nextBoolean()
              ? r.ite(ofWidth(1), a, partner(a))
              : r.ite(ofWidth(1), partner(a), a);
      default ->
          random.nextBoolean() ? r.binary(kind, a, partner(a)) : r.binary(kind, partner(a), a);
    };
  }

  private Node concat(Node a, int width) {
    Node source = a.is(Kind.SIGN_EXTEND) ? a.operand(0) : a;
    Node other = random.nextInt(4) == 0 ? r.sign(source) : ofWidth(width);
    return random.nextBoolean() ? r.concat(a, other) : r.concat(other, a);
  }

  private Node partner(Node a) {
    Node relative = a;
    for (int depth = random.nextInt(3); depth > 0 && relative.arity() > 0; depth--) {
      relative = relative.operand(random.nextInt(relative.arity()));
    }
    if (random.nextInt(3) > 0 || relative.width() != a.width()) {
      return ofWidth(a.width());
    }
    return random.nextInt(4) == 0 ? r.not(relative) : relative;
  }

  private Node ofWidth(int width) {
    if (random.nextInt(4) == 0) {
      return constant(width);
    }
    Node node = any();
    for (int tries = 0; tries < 3 && node.width() != width; tries++) {
      node = any();
    }
    if (node.width() >= width) {
      return random.nextBoolean() ? r.below(node, width) : r.above(node, node.width() - width);
    }
    int missing = width - node.width();
    return random.nextBoolean() ? r.zeroExtend(node, missing) : r.signExtend(node, missing);
  }

  private Node constant(int width) {
    return r.constant(random.nextBoolean() ? random.nextInt(-1, 3) : random.nextInt(), width);
  }

  private Node any() {
    return pool.get(random.nextInt(pool.size()));
  }
}
