package org.tritwise.quantifiers.internal.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;

/** Cuts each bound variable that is only read in slices into one variable for each region. */
final class Regions {
  private Regions() {}

  static Node split(Scope scope) {
    Map<Node, List<Node>> slices = new LinkedHashMap<>();
    for (Node node : scope.dependents()) {
      scope.formulas().meter().tick();
      if (node.is(Kind.EXTRACT) && scope.variables().contains(node.operand(0))) {
        slices.computeIfAbsent(node.operand(0), variable -> new ArrayList<>()).add(node);
      }
    }
    Map<Node, Node> pieces = new HashMap<>();
    slices.forEach(
        (variable, reads) -> {
          if (reads.size() == scope.uses(variable)) {
            pieces.put(variable, inPieces(scope, variable, reads));
          }
        });
    return scope.formulas().substitute(scope.body(), pieces);
  }

  private static Node inPieces(Scope scope, Node variable, List<Node> reads) {
    TreeSet<Integer> ends = new TreeSet<>(List.of(variable.width()));
    for (Node read : reads) {
      ends.add(read.low());
      ends.add(read.high() + 1);
    }
    ends.remove(0);
    Node whole = scope.newVariable(ends.first());
    for (int end : ends.tailSet(ends.first(), false)) {
      whole = scope.formulas().rewriter().concat(scope.newVariable(end - whole.width()), whole);
    }
    return whole;
  }
}
