package org.tritwise.quantifiers.internal.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.rewrite.Rewriter;
import org.tritwise.quantifiers.internal.formula.Formulas;
import org.tritwise.quantifiers.internal.formula.Quantifier;
import org.tritwise.quantifiers.internal.select.Instance;

/**
 * Instances made of terms that the formula has outside its quantifiers. Verification conditions
 * often deny what they also assert, and then the Skolem variables are the instance.
 */
final class Matching {
  private static final int MAX_TERMS_PER_WIDTH = 24;

  private final Rewriter r;
  private final Formulas formulas;
  private final Map<Integer, List<Node>> termsByWidth = new HashMap<>();

  Matching(Formulas formulas, Node root) {
    this.formulas = formulas;
    r = formulas.rewriter();
    List<Node> cone = formulas.cone(List.of(root));
    for (Node node : cone) {
      if (node.is(Kind.VARIABLE)) {
        offer(node);
      }
    }
    for (Node node : cone) {
      if (node.arity() > 0) {
        offer(node);
      }
    }
  }

  private void offer(Node node) {
    List<Node> terms = termsByWidth.computeIfAbsent(node.width(), width -> new ArrayList<>());
    if (node.width() > 1 && terms.size() < MAX_TERMS_PER_WIDTH) {
      terms.add(node);
    }
  }

  /** Says that each variable for which there are terms has the value of one. */
  Node restriction(Quantifier quantifier, Assignment candidate) {
    Node all = r.bool(true);
    for (Node variable : quantifier.variables()) {
      Map<BitVector, Node> terms = byValue(variable.width(), candidate);
      Node any = r.bool(terms.isEmpty());
      for (BitVector value : terms.keySet()) {
        any = r.or(any, r.eq(variable, r.constant(value)));
      }
      all = r.and(all, any);
    }
    return all;
  }

  Instance instance(Quantifier quantifier, Assignment candidate, Assignment witness) {
    List<Node> terms = new ArrayList<>();
    for (Node variable : quantifier.variables()) {
      BitVector value = witness.valueOf(variable);
      terms.add(byValue(variable.width(), candidate).getOrDefault(value, r.constant(value)));
    }
    return Instance.of(terms);
  }

  private Map<BitVector, Node> byValue(int width, Assignment candidate) {
    Map<BitVector, Node> terms = new LinkedHashMap<>();
    for (Node term : termsByWidth.getOrDefault(width, List.of())) {
      terms.putIfAbsent(candidate.valueOf(term, formulas.meter()), term);
    }
    if (!terms.isEmpty()) {
      terms.putIfAbsent(BitVector.zero(width), r.constant(0, width));
    }
    return terms;
  }
}
