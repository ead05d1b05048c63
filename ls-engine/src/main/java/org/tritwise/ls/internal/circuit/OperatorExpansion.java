package org.tritwise.ls.internal.circuit;

import java.util.function.Predicate;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeMap;
import org.tritwise.core.internal.node.NodeTable;

/** Expresses operators by simpler ones, for the paper's configurations that lack them. */
public final class OperatorExpansion {
  private final NodeTable table;

  private OperatorExpansion(NodeTable table) {
    this.table = table;
  }

  /** The kinds can be any of XOR, ASHR, SIGN_EXTEND and SLT. */
  public static Formula apply(Formula formula, Predicate<Kind> kinds, Meter meter) {
    NodeTable table = formula.table();
    OperatorExpansion expansion = new OperatorExpansion(table);
    NodeMap replacements = new NodeMap();
    for (Node node : formula.nodes()) {
      meter.tick(8);
      Node rebuilt = table.rebuild(node, replacements);
      replacements.put(node, kinds.test(node.kind()) ? expansion.expand(rebuilt) : rebuilt);
    }
    return new Formula(table, formula.rootsReplacedBy(replacements));
  }

  private Node expand(Node node) {
    Node a = node.operand(0);
    if (node.is(Kind.SIGN_EXTEND)) {
      BitVector ones = BitVector.ones(node.width() - a.width());
      Node filler = table.ite(sign(a), table.constant(ones), table.constant(ones.not()));
      return table.binary(Kind.CONCAT, filler, a);
    }
    Node b = node.operand(1);
    return switch (node.kind()) {
      case XOR -> and(or(a, b), table.not(and(a, b)));
      case ASHR ->
          table.ite(
              sign(a),
              table.not(table.binary(Kind.LSHR, table.not(a), b)),
              table.binary(Kind.LSHR, a, b));
      case SLT -> signedLess(a, b);
      default -> throw new IllegalArgumentException(node.kind() + " has no expansion");
    };
  }

  private Node signedLess(Node a, Node b) {
    Node bySign = and(sign(a), table.not(sign(b)));
    if (a.width() == 1) {
      return bySign;
    }
    int high = a.width() - 2;
    Node byRest = table.binary(Kind.ULT, table.extract(a, high, 0), table.extract(b, high, 0));
    return or(bySign, and(table.binary(Kind.EQ, sign(a), sign(b)), byRest));
  }

  private Node sign(Node a) {
    return table.extract(a, a.width() - 1, a.width() - 1);
  }

  private Node and(Node a, Node b) {
    return table.binary(Kind.AND, a, b);
  }

  private Node or(Node a, Node b) {
    return table.not(and(table.not(a), table.not(b)));
  }
}
