package org.tritwise.core.internal.rewrite;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.tritwise.core.Budget;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeTable;

/** The one harness of all rules: each firing on small nodes is checked under every assignment. */
class RulesTest {
  private static final int ROUNDS = Integer.getInteger("tritwise.rounds", 8000);
  private static final int[][] VARIABLE_WIDTHS = {
    {1, 1, 1, 1}, {2, 2, 2, 1}, {3, 3, 1}, {4, 3, 1}, {4, 4}, {6, 2}
  };

  @Test
  void everyRuleFiresAndKeepsTheValue() {
    Set<Rule> unfired = EnumSet.allOf(Rule.class);
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < ROUNDS; round++) {
      NodeTable table = new NodeTable();
      TruthTables tables = new TruthTables(table, VARIABLE_WIDTHS[round % VARIABLE_WIDTHS.length]);
      Rewriter.Observer checker =
          (rule, before, after) -> {
            unfired.remove(rule);
            assertEquals(before.width(), after.width(), rule.name());
            assertArrayEquals(
                tables.of(before),
                tables.of(after),
                () -> rule + ": " + before + " became " + after);
          };
      Rewriter rewriter = new Rewriter(table, new Meter(Budget.unlimited()), checker);
      RandomNodes nodes = new RandomNodes(rewriter, tables.variables, random);
      for (int i = 0; i < 40; i++) {
        Node node = nodes.grow();
        int bound = 1 << (node.width() - node.leadingZeros());
        assertTrue(Arrays.stream(tables.of(node)).allMatch(value -> value < bound), node::toString);
      }
    }
    assertEquals(Set.of(), unfired);
  }
}
