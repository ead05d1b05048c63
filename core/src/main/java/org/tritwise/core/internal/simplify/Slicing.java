package org.tritwise.core.internal.simplify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tritwise.core.internal.node.Formula;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeMap;
import org.tritwise.core.internal.rewrite.Rewriter;

/**
 * Cuts a variable into independent pieces if it is only read in slices, or if a root equates one of
 * its slices with something. The pieces can then be solved for, and changed, one at a time.
 */
final class Slicing {
  private Slicing() {}

  static Formula apply(Rewriter r, Eliminations eliminations, Formula formula) {
    Map<Node, BitSet> cuts = findCuts(formula);
    if (cuts.isEmpty()) {
      return formula;
    }
    NodeMap replacements = new NodeMap();
    for (Node node : formula.nodes()) {
      formula.table().tick();
      BitSet boundaries = cuts.get(node);
      if (boundaries == null) {
        replacements.put(node, r.rewrite(r.table().rebuild(node, replacements)));
      } else {
        replacements.put(node, pieces(r, eliminations, node, boundaries));
        eliminations.define(node, replacements.get(node));
      }
    }
    return Conjuncts.of(r, formula.rootsReplacedBy(replacements));
  }

  private static Map<Node, BitSet> findCuts(Formula formula) {
    BitSet readWhole = new BitSet();
    for (Node node : formula.nodes()) {
      formula.table().tick();
      for (int i = 0; i < node.arity() && !node.is(Kind.EXTRACT); i++) {
        readWhole.set(node.operand(i).id());
      }
    }
    Map<Node, BitSet> cuts = new LinkedHashMap<>();
    for (Node node : formula.nodes()) {
      formula.table().tick();
      if (isSliceOfVariable(node) && !readWhole.get(node.operand(0).id())) {
        cutAround(node, cuts);
      }
    }
    for (Node root : formula.roots()) {
      formula.table().tick();
      Node atom = root.is(Kind.NOT) ? root.operand(0) : root;
      if (isSliceOfVariable(atom)) {
        cutAround(atom, cuts);
      } else if (root.is(Kind.EQ)) {
        for (int i = 0; i < 2; i++) {
          if (isSliceOfVariable(root.operand(i))) {
            cutAround(root.operand(i), cuts);
          }
        }
      }
    }
    return cuts;
  }

  private static boolean isSliceOfVariable(Node node) {
    return node.is(Kind.EXTRACT) && node.operand(0).is(Kind.VARIABLE);
  }

  private static void cutAround(Node slice, Map<Node, BitSet> cuts) {
    Node variable = slice.operand(0);
    BitSet boundaries = cuts.get(variable);
    if (boundaries == null) {
      boundaries = new BitSet();
      boundaries.set(variable.width());
      cuts.put(variable, boundaries);
    }
    boundaries.set(slice.low());
    boundaries.set(slice.high() + 1);
  }

  /** A balanced concatenation, so that a slice finds its pieces in logarithmic time. */
  private static Node pieces(
      Rewriter r, Eliminations eliminations, Node variable, BitSet boundaries) {
    List<Node> pieces = new ArrayList<>();
    for (int low = 0, end; (end = boundaries.nextSetBit(low + 1)) > 0; low = end) {
      pieces.add(eliminations.standInFor(r.table().extract(variable, end - 1, low), r.table()));
    }
    return concatenate(r, pieces);
  }

  private static Node concatenate(Rewriter r, List<Node> lowestFirst) {
    int half = lowestFirst.size() / 2;
    if (half == 0) {
      return lowestFirst.get(0);
    }
    Node high = concatenate(r, lowestFirst.subList(half, lowestFirst.size()));
    return r.concat(high, concatenate(r, lowestFirst.subList(0, half)));
  }
}
