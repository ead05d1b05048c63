package org.tritwise.core.internal.simplify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeTable;
import org.tritwise.core.internal.rewrite.RandomNodes;
import org.tritwise.core.internal.rewrite.Rewriter;
import org.tritwise.core.internal.rewrite.TruthTables;

class SimplifierTest {
  private static final int ROUNDS = Integer.getInteger("tritwise.rounds", 20_000);
  private static final int[][] VARIABLE_WIDTHS = {
    {1, 1, 1, 1, 1, 1}, {2, 2, 2, 2}, {3, 3, 3}, {4, 3, 1}, {6, 2}
  };

  private final Meter meter = new Meter(Budget.unlimited());
  private final NodeTable table = new NodeTable();
  private final Rewriter r = new Rewriter(table, meter);

  @Test
  void keepsSatisfiabilityAndMapsModelsBack() {
    SplittableRandom random = new SplittableRandom(2);
    int satisfiable = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Rewriter rewriter = new Rewriter(new NodeTable(), meter);
      TruthTables tables =
          new TruthTables(rewriter.table(), VARIABLE_WIDTHS[round % VARIABLE_WIDTHS.length]);
      RandomNodes nodes = new RandomNodes(rewriter, tables.variables, random);
      List<Node> roots = new ArrayList<>();
      Node all = rewriter.bool(true);
      for (int count = random.nextInt(1, 6); roots.size() < count; ) {
        nodes.grow();
        nodes.grow();
        Node variable = tables.variables.get(random.nextInt(tables.variables.size()));
        for (Node root :
            random.nextInt(4) == 0 ? nodes.caseSplit(variable) : List.of(nodes.atom())) {
          if (!root.isConstant()) {
            roots.add(root);
            all = rewriter.table().binary(Kind.AND, all, root);
          }
        }
      }
      Simplifier simplifier = new Simplifier(rewriter, meter);
      Optional<Assignment> model = bruteForce(simplifier.simplify(roots), random);
      boolean expected = Arrays.stream(tables.of(all)).sum() > 0;
      assertEquals(expected, model.isPresent(), roots::toString);
      if (expected) {
        satisfiable++;
        simplifier.restore(model.get());
        assertTrue(model.get().valueOf(all).bit(0), roots::toString);
      }
    }
    assertTrue(
        satisfiable > ROUNDS / 5 && satisfiable < ROUNDS * 9 / 10, satisfiable + " satisfiable");
  }

  @Test
  void solvesLinearEquationsModuloTheWidth() {
    Node x = table.variable(32);
    Node y = table.variable(32);
    Node sum = r.eq(r.add(r.multiply(x, r.constant(3, 32)), y), r.constant(10, 32));
    Node difference = r.eq(r.subtract(r.add(x, x), y), r.constant(5, 32));
    Simplifier simplifier = new Simplifier(r, meter);
    assertEquals(List.of(), simplifier.simplify(List.of(sum, difference)).roots());
    Assignment model = new Assignment();
    simplifier.restore(model);
    assertEquals(BitVector.of(3, 32), model.valueOf(x));
    assertEquals(BitVector.of(1, 32), model.valueOf(y));
  }

  @Test
  void solvesALongCycleOfDefinitionsOnTheDefaultStack() {
    Node first = table.variable(16);
    Node previous = first;
    List<Node> roots = new ArrayList<>();
    for (int i = 0; i < 100_000; i++) {
      Node next = table.variable(16);
      roots.add(r.eq(next, r.add(previous, r.constant(1, 16))));
      previous = next;
    }
    roots.add(r.eq(first, previous));
    assertEquals(List.of(r.bool(false)), new Simplifier(r, meter).simplify(roots).roots());
  }

  @Test
  void turnsAChainOfCaseSplitsIntoDefinitions() {
    Node count = r.constant(0, 8);
    List<Node> roots = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      Node next = table.variable(8);
      Node taken = table.variable(1);
      roots.add(0, r.or(r.not(taken), r.eq(r.subtract(next, count), r.constant(3, 8))));
      roots.add(0, r.or(taken, r.eq(next, count)));
      count = next;
    }
    roots.add(r.eq(r.multiply(count, count), r.constant(36, 8)));
    Formula simplified = new Simplifier(r, meter).simplify(roots);
    assertEquals(
        20,
        simplified.nodes().stream()
            .filter(node -> node.is(Kind.VARIABLE))
            .mapToInt(Node::width)
            .sum());
  }

  /** Starts at a random assignment, so that mapping back is not only tried on zeros. */
  private static Optional<Assignment> bruteForce(Formula formula, SplittableRandom random) {
    List<Node> variables = formula.nodes().stream().filter(node -> node.is(Kind.VARIABLE)).toList();
    int rows = 1 << variables.stream().mapToInt(Node::width).sum();
    for (int i = 0, start = random.nextInt(rows); i < rows; i++) {
      Assignment assignment = new Assignment();
      int bits = start + i;
      for (Node variable : variables) {
        assignment.set(variable, BitVector.of(bits, variable.width()));
        bits >>= variable.width();
      }
      if (formula.roots().stream().allMatch(root -> assignment.valueOf(root).bit(0))) {
        return Optional.of(assignment);
      }
    }
    return Optional.empty();
  }
}
