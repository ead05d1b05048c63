package org.tritwise.core.internal.rewrite;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeTable;

/** The one harness of all rules: each firing on small nodes is checked under every assignment. */
class RulesTest {
  private static final int ROUNDS = Integer.getInteger("tritwise.rounds", 8000);
  private static final int[][] VARIABLE_WIDTHS = {
    {1, 1, 1, 1}, {2, 2, 2, 1}, {3, 3, 1}, {4, 3, 1}, {4, 4}, {6, 2}
  };

  private final Set<Rule> unfired = EnumSet.allOf(Rule.class);

  @Test
  void everyRuleFiresAndKeepsTheValue() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < ROUNDS; round++) {
      NodeTable table = new NodeTable();
      TruthTables tables = new TruthTables(table, VARIABLE_WIDTHS[round % VARIABLE_WIDTHS.length]);
      RandomNodes nodes = new RandomNodes(checking(table, tables), tables.variables, random);
      for (int i = 0; i < 40; i++) {
        Node node = nodes.grow();
        int bound = 1 << (node.width() - node.leadingZeros());
        assertTrue(Arrays.stream(tables.of(node)).allMatch(value -> value < bound), node::toString);
      }
    }
    enumerateConjunctions();
    enumerateChoices();
    enumerateReciprocals();
    enumeratePartialProducts();
    assertEquals(Set.of(), unfired);
  }

  /** The shapes from here on are too particular to arise by chance. */
  private void enumerateConjunctions() {
    NodeTable table = new NodeTable();
    TruthTables tables = new TruthTables(table, 3, 3, 1, 1);
    Rewriter r = checking(table, tables);
    List<Node> v = tables.variables;
    List<Node> literals = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Node p = (i & 1) == 0 ? v.get(2) : r.not(v.get(2));
      Node q = (i & 2) == 0 ? v.get(3) : r.not(v.get(3));
      Kind less = i < 2 ? Kind.ULT : Kind.SLT;
      for (Node atom :
          List.of(
              r.and(p, q), r.binary(less, v.get(i & 1), v.get(~i & 1)), r.eq(v.get(0), v.get(1)))) {
        literals.addAll(List.of(atom, r.not(atom)));
      }
    }
    literals.forEach(a -> literals.forEach(b -> r.and(a, b)));
  }

  private void enumerateChoices() {
    NodeTable table = new NodeTable();
    TruthTables tables = new TruthTables(table, 3, 3, 1);
    Rewriter r = checking(table, tables);
    List<Node> v = tables.variables;
    List<Node> sums = new ArrayList<>();
    for (int signs = 0; signs < 8; signs++) {
      Node x = (signs & 1) == 0 ? v.get(0) : r.not(v.get(0));
      Node y = (signs & 2) == 0 ? v.get(1) : r.not(v.get(1));
      sums.add((signs & 4) == 0 ? r.add(x, y) : r.not(r.add(x, y)));
    }
    sums.forEach(a -> sums.forEach(b -> r.ite(v.get(2), a, b)));
  }

  private void enumerateReciprocals() {
    NodeTable table = new NodeTable();
    TruthTables tables = new TruthTables(table, 5);
    Rewriter r = checking(table, tables);
    Node x = r.zeroExtend(tables.variables.get(0), 7);
    for (int multiplier = 0; multiplier < 512; multiplier++) {
      for (int shift = 0; shift < 12; shift++) {
        r.above(r.multiply(x, r.constant(multiplier, 12)), shift);
        Node quotient = r.binary(Kind.UDIV, tables.variables.get(0), r.constant(multiplier, 5));
        r.binary(Kind.UDIV, quotient, r.constant(shift, 5));
      }
    }
  }

  /** Schoolbook multiplication in halves, with every choice of widths, too narrow ones included. */
  private void enumeratePartialProducts() {
    NodeTable table = new NodeTable();
    TruthTables tables = new TruthTables(table, 2, 2, 3);
    Rewriter r = checking(table, tables);
    List<Node> v = tables.variables;
    for (int width = 4; width <= 8; width++) {
      Node whole = product(r, r.concat(v.get(0), v.get(1)), v.get(2), width);
      for (int inner = 3; inner <= 6; inner++) {
        for (int shift = 1; shift <= 3; shift++) {
          Node high = r.concat(product(r, v.get(0), v.get(2), inner), r.constant(0, shift));
          Node low = product(r, v.get(1), v.get(2), 9 - inner);
          r.eq(whole, r.add(resize(r, high, width), resize(r, low, width)));
          r.eq(whole, r.subtract(resize(r, high, width), r.negate(resize(r, low, width))));
        }
      }
    }
  }

  private static Node product(Rewriter r, Node a, Node b, int width) {
    return r.multiply(resize(r, a, width), resize(r, b, width));
  }

  private static Node resize(Rewriter r, Node node, int width) {
    return node.width() < width ? r.zeroExtend(node, width - node.width()) : r.below(node, width);
  }

  private Rewriter checking(NodeTable table, TruthTables tables) {
    return new Rewriter(
        table,
        new Meter(Budget.unlimited()),
        (rule, before, after) -> {
          unfired.remove(rule);
          assertEquals(before.width(), after.width(), rule.name());
          assertArrayEquals(
              tables.of(before), tables.of(after), () -> rule + ": " + before + " became " + after);
        });
  }
}
