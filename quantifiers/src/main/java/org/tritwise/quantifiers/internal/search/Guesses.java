package org.tritwise.quantifiers.internal.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tritwise.core.Answer;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.rewrite.Rewriter;
import org.tritwise.quantifiers.internal.formula.Quantifier;
import org.tritwise.quantifiers.internal.select.Instance;

/** Asks a query that has a witness again, for one of a form that makes a good instance. */
final class Guesses {
  private static final int MAX_TERMS_PER_WIDTH = 24;
  private static final int NARROW_BITS = 4;

  private final Workspace workspace;
  private final Rewriter r;
  private final Map<Integer, List<Node>> termsByWidth = new HashMap<>();

  Guesses(Workspace workspace, Node root) {
    this.workspace = workspace;
    r = workspace.formulas.rewriter();
    List<Node> cone = workspace.formulas.cone(List.of(root));
    cone.stream().filter(node -> node.is(Kind.VARIABLE)).forEach(this::offer);
    cone.stream().filter(node -> node.arity() > 0).forEach(this::offer);
  }

  private void offer(Node node) {
    workspace.formulas.meter().tick();
    List<Node> terms = termsByWidth.computeIfAbsent(node.width(), width -> new ArrayList<>());
    if (node.width() > 1 && terms.size() < MAX_TERMS_PER_WIDTH) {
      terms.add(node);
    }
  }

  /**
   * An instance of terms that the root has outside its quantifiers. Verification conditions often
   * deny what they also assert, and then the Skolem variables are the instance.
   */
  Optional<Instance> matching(Quantifier quantifier, Node query, Assignment candidate) {
    Map<Integer, Map<BitVector, Node>> terms = new HashMap<>();
    Node restricted = query;
    for (Node variable : quantifier.variables()) {
      Map<BitVector, Node> fitting =
          terms.computeIfAbsent(variable.width(), width -> byValue(width, candidate));
      Node any = r.bool(fitting.isEmpty());
      for (BitVector value : fitting.keySet()) {
        any = r.or(any, r.eq(variable, r.constant(value)));
      }
      restricted = r.and(restricted, any);
    }
    return instance(quantifier, restricted, terms);
  }

  /** An instance of values that are sign extensions of a few bits. */
  Optional<Instance> narrow(Quantifier quantifier, Node query) {
    Node restricted = query;
    for (Node variable : quantifier.variables()) {
      int extraBits = variable.width() - NARROW_BITS;
      if (extraBits > 0) {
        Node extended = r.signExtend(workspace.formulas.fresh(NARROW_BITS), extraBits);
        restricted = r.and(restricted, r.eq(variable, extended));
      }
    }
    return restricted == query ? Optional.empty() : instance(quantifier, restricted, Map.of());
  }

  private Optional<Instance> instance(
      Quantifier quantifier, Node restricted, Map<Integer, Map<BitVector, Node>> terms) {
    Ground.Query query = workspace.ground.new Query();
    query.add(restricted);
    if (query.check() != Answer.SAT) {
      return Optional.empty();
    }
    List<Node> chosen = new ArrayList<>();
    for (Node variable : quantifier.variables()) {
      BitVector value = query.model().valueOf(variable);
      chosen.add(
          terms.getOrDefault(value.width(), Map.of()).getOrDefault(value, r.constant(value)));
    }
    return Optional.of(Instance.of(chosen));
  }

  private Map<BitVector, Node> byValue(int width, Assignment candidate) {
    Map<BitVector, Node> terms = new LinkedHashMap<>();
    for (Node term : termsByWidth.getOrDefault(width, List.of())) {
      terms.putIfAbsent(candidate.valueOf(term, workspace.formulas.meter()), term);
    }
    if (!terms.isEmpty()) {
      terms.putIfAbsent(BitVector.zero(width), r.constant(0, width));
    }
    return terms;
  }
}
