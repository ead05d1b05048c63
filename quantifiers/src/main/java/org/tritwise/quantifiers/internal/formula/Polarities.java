package org.tritwise.quantifiers.internal.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;

/** For the one-bit nodes of a formula: whether setting one can only help, or only harm. */
final class Polarities {
  private static final int HELPS = 1;
  private static final int HARMS = 2;
  private static final int BOTH = HELPS | HARMS;

  private final Map<Node, Integer> effects = new HashMap<>();

  /** Covers the nodes given, operands first, which must include all that lie above them. */
  Polarities(Formulas formulas, Node root, List<Node> nodes) {
    effects.put(root, HELPS);
    for (int i = nodes.size() - 1; i >= 0; i--) {
      formulas.meter().tick(4);
      Node node = nodes.get(i);
      int own = effects.getOrDefault(node, BOTH);
      int position = 0;
      for (Node input : formulas.inputs(node)) {
        effects.merge(input, passedOn(node, position++, own), (a, b) -> a | b);
      }
    }
  }

  boolean onlyHelps(Node node) {
    return effects.getOrDefault(node, BOTH) == HELPS;
  }

  boolean onlyHarms(Node node) {
    return effects.getOrDefault(node, BOTH) == HARMS;
  }

  private static int passedOn(Node node, int position, int own) {
    if (node.width() > 1 || own == BOTH) {
      return BOTH;
    } else if (node.is(Kind.NOT)) {
      return BOTH - own;
    }
    return node.is(Kind.AND) || node.is(Kind.ITE) && position > 0 ? own : BOTH;
  }
}
