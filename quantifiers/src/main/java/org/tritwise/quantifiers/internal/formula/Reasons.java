package org.tritwise.quantifiers.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;

/** Finds nodes whose values suffice to explain that of a formula. */
public final class Reasons {
  private Reasons() {}

  /**
   * The reasons among the given nodes, outermost first. A false conjunction needs one false
   * operand, if possible one that is not among them, and an if-then-else needs one branch.
   */
  public static List<Node> among(Set<Node> nodes, Node root, Assignment values, Meter meter) {
    values.valueOf(root, meter);
    List<Node> reasons = new ArrayList<>();
    Set<Node> seen = new HashSet<>();
    ArrayDeque<Node> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      meter.tick(4);
      Node node = pending.remove();
      if (!nodes.contains(node) || !seen.add(node)) {
        continue;
      }
      reasons.add(node);
      if (node.is(Kind.ITE)) {
        pending.add(node.operand(0));
        pending.add(node.operand(values.valueOf(node.operand(0)).isZero() ? 2 : 1));
      } else if (node.is(Kind.AND) && node.width() == 1 && values.valueOf(node).isZero()) {
        Node second = node.operand(1);
        boolean secondIsBetter =
            !values.valueOf(node.operand(0)).isZero()
                || values.valueOf(second).isZero()
                    && (!nodes.contains(second) || seen.contains(second));
        pending.add(secondIsBetter ? second : node.operand(0));
      } else {
        for (int i = 0; i < node.arity(); i++) {
          pending.add(node.operand(i));
        }
      }
    }
    return reasons;
  }
}
