package org.tritwise.core.internal.node;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NodeMapTest {
  @Test
  void agreesWithAHashMapAndLeavesOtherMapsEmpty() {
    NodeTable table = new NodeTable();
    List<Node> nodes = Stream.generate(() -> table.variable(1)).limit(5000).toList();
    NodeMap map = new NodeMap();
    NodeMap other = new NodeMap();
    other.remove(nodes.get(nodes.size() - 1));
    Map<Node, Node> expected = new HashMap<>();
    Random random = new Random(1);
    for (int step = 1; step <= 20_000; step++) {
      Node key = nodes.get(random.nextInt(Math.min(step, nodes.size())));
      assertSame(expected.get(key), map.find(key));
      if (step % 3 == 0) {
        expected.remove(key);
        map.remove(key);
      } else {
        expected.put(key, nodes.get(step % nodes.size()));
        map.put(key, expected.get(key));
      }
      assertNull(other.find(key));
    }
  }
}
