package org.tritwise.core.internal.node;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NodeTableTest {
  @Test
  void equalStructureIsOneNodeAndIdsAreDense() {
    Random random = new Random(1);
    NodeTable table = new NodeTable();
    List<Node> nodes = new ArrayList<>(List.of(table.variable(1), table.variable(1)));
    Map<List<Integer>, Node> byStructure = new HashMap<>();
    for (int i = 0; i < 50_000; i++) {
      int range = Math.min(nodes.size(), 1 << random.nextInt(14));
      Node a = nodes.get(random.nextInt(range));
      Node b = nodes.get(random.nextInt(range));
      Node c = nodes.get(random.nextInt(range));
      int arity = 1 + random.nextInt(3);
      Node node =
          arity == 1
              ? table.not(a)
              : arity == 2 ? table.binary(Kind.AND, a, b) : table.ite(a, b, c);
      Node known = byStructure.putIfAbsent(List.of(a.id(), b.id(), c.id()).subList(0, arity), node);
      if (known == null) {
        assertEquals(nodes.size(), node.id());
        nodes.add(node);
      } else {
        assertSame(known, node);
      }
    }
    assertEquals(nodes.size(), table.size());
  }
}
