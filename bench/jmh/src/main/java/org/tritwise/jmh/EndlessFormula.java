package org.tritwise.jmh;

import java.util.ArrayList;
import java.util.List;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeTable;
import org.tritwise.ls.internal.search.Search;
import org.tritwise.ls.internal.search.SearchEngine;
import org.tritwise.ls.internal.search.Technique;

/**
 * A ring of variables in which each meets its two successors in all the arithmetic operators. Cones
 * have the same size whatever the ring's, and there is no model, so a search never stops.
 */
final class EndlessFormula {
  private EndlessFormula() {}

  static Formula of(int variables, int width) {
    NodeTable table = new NodeTable();
    Node[] ring = new Node[variables];
    for (int i = 0; i < variables; i++) {
      ring[i] = table.variable(width);
    }
    List<Node> roots = new ArrayList<>();
    for (int i = 0; i < variables; i++) {
      Node x = ring[i];
      Node y = ring[(i + 1) % variables];
      Node z = ring[(i + 2) % variables];
      Node distance = table.binary(Kind.AND, z, table.constant(BitVector.of(15, width)));
      Node mixed =
          table.binary(
              Kind.XOR, table.binary(Kind.MUL, x, y), table.binary(Kind.LSHR, y, distance));
      Node divided = table.binary(i % 2 == 0 ? Kind.UDIV : Kind.UREM, mixed, z);
      Node sum = table.binary(Kind.ADD, divided, table.binary(Kind.SHL, x, distance));
      // Two squares never differ by 2 modulo 4.
      Node square =
          table.binary(
              Kind.ADD, table.binary(Kind.MUL, sum, sum), table.constant(BitVector.of(2, width)));
      roots.add(table.binary(Kind.EQ, square, table.binary(Kind.MUL, z, z)));
      roots.add(table.binary(i % 2 == 0 ? Kind.ULT : Kind.SLT, x, sum));
    }
    return new Formula(table, roots);
  }

  static Search start(Formula formula, Technique technique) {
    return new SearchEngine(technique, SearchEngine.WORD_LEVEL_BITS, 1, 1)
        .start(formula, new Meter(Budget.unlimited()));
  }
}
