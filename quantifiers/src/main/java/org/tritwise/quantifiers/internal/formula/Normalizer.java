package org.tritwise.quantifiers.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.rewrite.Rewriter;

/** Makes existential quantifiers, with as few variables and as small a body as it can. */
final class Normalizer {
  /** Passes that trade variables for others could go on; those that only remove some cannot. */
  private static final int MAX_TRADES = 32;

  private static final int MAX_SPLIT_DEPTH = 6;

  /** Each disjunct costs a query of its own in every round. */
  private static final int MAX_DISJUNCTS = 32;

  private static final int MAX_EXPANDED_NODES = 64;

  private final Formulas formulas;
  private final Rewriter r;
  private final boolean thorough;

  Normalizer(Formulas formulas, boolean thorough) {
    this.formulas = formulas;
    this.r = formulas.rewriter();
    this.thorough = thorough;
  }

  Node exists(Collection<Node> variables, Node body) {
    return exists(variables, body, thorough ? MAX_SPLIT_DEPTH : 0);
  }

  private Node exists(Collection<Node> given, Node start, int splits) {
    Set<Node> variables = new LinkedHashSet<>(given);
    Node body = start;
    int trades = 0;
    while (true) {
      body =
          Prenex.pull(
              formulas,
              body,
              variables,
              root -> List.copyOf(formulas.dependents(List.of(root), variables)));
      Scope scope = new Scope(formulas, variables, body);
      if (variables.isEmpty()) {
        return body;
      }
      List<Node> conjuncts = conjuncts(body, scope.dependents());
      Node next = formulas.substitute(body, Definitions.find(scope, conjuncts));
      if (next == body && thorough) {
        next = formulas.substitute(body, pureBits(scope));
      }
      if (next == body && trades++ < MAX_TRADES) {
        next = Regions.split(scope);
        next = next == body && thorough ? Unconstrained.remove(scope) : next;
      }
      if (next == body) {
        return splits > 0 ? split(scope, conjuncts, splits - 1) : formulas.bind(variables, body);
      }
      body = next;
    }
  }

  /** The best value for each one-bit variable that can only help, or only harm. */
  private Map<Node, Node> pureBits(Scope scope) {
    Polarities polarities = scope.polarities();
    Map<Node, Node> values = new HashMap<>();
    for (Node variable : scope.variables()) {
      if (polarities.onlyHelps(variable) || polarities.onlyHarms(variable)) {
        values.put(variable, r.bool(polarities.onlyHelps(variable)));
      }
    }
    return values;
  }

  /** Miniscoping: over conjuncts that share no variable, or else over disjuncts. */
  private Node split(Scope scope, List<Node> conjuncts, int splits) {
    Collection<Node> groups = independentGroups(scope, conjuncts);
    boolean conjunctive = groups.size() > 1;
    Collection<Node> parts = groups;
    if (!conjunctive) {
      parts = conjuncts(r.not(scope.body()), scope.dependents()).stream().map(r::not).toList();
      if (parts.size() == 1 || parts.size() > MAX_DISJUNCTS) {
        return bindOrExpand(scope);
      }
    }
    Node result = r.bool(conjunctive);
    for (Node part : parts) {
      Set<Node> own = new LinkedHashSet<>();
      for (Node node : formulas.dependents(List.of(part), scope.variables())) {
        formulas.meter().tick(4);
        own.add(node);
        own.addAll(formulas.inputs(node));
      }
      own.retainAll(scope.variables());
      Node closed = exists(own, part, splits);
      result = conjunctive ? r.and(result, closed) : r.or(result, closed);
    }
    return result;
  }

  /** Two cases cost less than a query in every round. */
  private Node bindOrExpand(Scope scope) {
    Node x = scope.variables().iterator().next();
    Node body = scope.body();
    if (scope.variables().size() > 1
        || x.width() > 1
        || scope.dependents().size() > MAX_EXPANDED_NODES
        || scope.dependents().stream().anyMatch(formulas::isProxy)) {
      return formulas.bind(scope.variables(), body);
    }
    return r.or(
        formulas.substitute(body, Map.of(x, r.bool(false))),
        formulas.substitute(body, Map.of(x, r.bool(true))));
  }

  /** The conjunction of each class of conjuncts that bound variables connect. */
  private Collection<Node> independentGroups(Scope scope, List<Node> conjuncts) {
    Map<Node, Node> links = new HashMap<>();
    for (Node node : formulas.dependents(conjuncts, scope.variables())) {
      for (Node input : formulas.inputs(node)) {
        if (scope.depends(input)) {
          links.put(representative(input, links), representative(node, links));
        }
      }
    }
    Map<Node, Node> groups = new LinkedHashMap<>();
    for (Node conjunct : conjuncts) {
      groups.merge(representative(conjunct, links), conjunct, r::and);
    }
    return groups.values();
  }

  private Node representative(Node member, Map<Node, Node> links) {
    Node node = member;
    for (Node up = links.getOrDefault(node, node);
        up != node;
        up = links.getOrDefault(node, node)) {
      formulas.meter().tick();
      Node above = links.getOrDefault(up, up);
      links.put(node, above);
      node = above;
    }
    return node;
  }

  /** Takes apart the conjunctions that are among the given nodes. */
  private List<Node> conjuncts(Node root, Set<Node> open) {
    List<Node> conjuncts = new ArrayList<>();
    Set<Node> seen = new HashSet<>();
    ArrayDeque<Node> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      formulas.meter().tick(4);
      Node node = pending.pop();
      if (!seen.add(node)) {
        continue;
      }
      if (node.is(Kind.AND) && open.contains(node)) {
        pending.push(node.operand(1));
        pending.push(node.operand(0));
      } else {
        conjuncts.add(node);
      }
    }
    return conjuncts;
  }
}
