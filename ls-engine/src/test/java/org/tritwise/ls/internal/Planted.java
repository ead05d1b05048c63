package org.tritwise.ls.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeTable;

/** A random, unsimplified formula over all operators, built around a model. */
public final class Planted {
  private static final List<Kind> KINDS = List.of(Kind.values());

  public final Assignment model = new Assignment();
  public final Formula formula;

  private final NodeTable table = new NodeTable();
  private final List<Node> words = new ArrayList<>();
  private final List<Node> conditions = new ArrayList<>();
  private final Random random;
  private final int width;

  public Planted(long seed, int width, int operations, int rootCount) {
    this.random = new Random(seed * 0x9e37_79b9L);
    this.width = width;
    for (int i = 0; i < 3; i++) {
      words.add(table.variable(width));
      model.set(words.get(i), value(width));
    }
    for (int i = 0; i < operations; i++) {
      words.add(operation(KINDS.get(random.nextInt(KINDS.size())), word(), word()));
    }
    List<Node> roots = new ArrayList<>();
    for (int i = 0; i < rootCount; i++) {
      Node condition = condition();
      roots.add(model.valueOf(condition).isZero() ? table.not(condition) : condition);
    }
    formula = new Formula(table, roots);
  }

  /** Random bits, or a number near zero. */
  public BitVector value(int bits) {
    BitVector value =
        BitVector.of(new BigInteger(random.nextBoolean() ? bits : random.nextInt(8), random), bits);
    return random.nextInt(3) == 0 ? value.not() : value;
  }

  private Node operation(Kind kind, Node a, Node b) {
    int cut = random.nextInt(width);
    return switch (kind) {
      case CONSTANT, VARIABLE, EQ -> table.constant(value(width));
      case NOT -> table.not(a);
      case ITE, ULT -> table.ite(condition(), a, b);
      case SLT ->
          cut == 0
              ? a
              : table.binary(
                  Kind.CONCAT,
                  table.constant(BitVector.zero(width - cut)),
                  table.extract(a, cut - 1, 0));
      case EXTRACT -> table.extract(table.binary(Kind.CONCAT, a, b), cut + width - 1, cut);
      case CONCAT ->
          cut == 0
              ? a
              : table.binary(kind, table.extract(a, width - 1, cut), table.extract(b, cut - 1, 0));
      case SIGN_EXTEND -> cut == 0 ? a : table.signExtend(table.extract(a, width - 1, cut), cut);
      default -> table.binary(kind, a, b);
    };
  }

  private Node condition() {
    Node a = word();
    Node near = table.constant(model.valueOf(a).add(BitVector.of(random.nextInt(5) - 2, width)));
    Node b = random.nextBoolean() ? near : word();
    Kind kind = List.of(Kind.EQ, Kind.ULT, Kind.SLT).get(random.nextInt(3));
    Node condition = random.nextBoolean() ? table.binary(kind, a, b) : table.binary(kind, b, a);
    if (!conditions.isEmpty() && random.nextInt(3) == 0) {
      Node other = conditions.get(random.nextInt(conditions.size()));
      condition = table.binary(random.nextInt(4) == 0 ? Kind.XOR : Kind.AND, condition, other);
    }
    conditions.add(random.nextBoolean() ? table.not(condition) : condition);
    return condition;
  }

  private Node word() {
    return words.get(random.nextInt(words.size()));
  }
}
