package org.tritwise.quantifiers.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.node.NodeMap;
import org.tritwise.core.internal.node.NodeTable;
import org.tritwise.core.internal.rewrite.Rewriter;

/**
 * Nodes with quantifiers. To the rewriter and the ground solver a quantifier is a plain variable,
 * its proxy; the walks and the substitution here know what lies behind it.
 */
public final class Formulas {
  /** Substitution and solving recurse on quantifiers that alternate, and on nothing else. */
  private static final int MAX_HEIGHT = 128;

  private final Rewriter r;
  private final Meter meter;
  private final NodeConditions conditions;
  private final Normalizer normalizer;
  private final Map<Node, Quantifier> quantifiers = new HashMap<>();

  /** From a proxy and the images of its free variables to the image of the proxy. */
  private final Map<List<Node>, Node> substituted = new HashMap<>();

  private int[] lastWalk = new int[0];
  private int walk;
  private final NodeMap operandImages = new NodeMap();

  /** If {@code thorough}, quantifiers are also miniscoped and rid of unconstrained terms. */
  public Formulas(Meter meter, boolean thorough) {
    this.meter = meter;
    r = new Rewriter(new NodeTable(), meter);
    conditions = new NodeConditions(r, meter);
    normalizer = new Normalizer(this, thorough);
  }

  public Rewriter rewriter() {
    return r;
  }

  public Meter meter() {
    return meter;
  }

  public NodeConditions conditions() {
    return conditions;
  }

  public Node fresh(int width) {
    return r.table().variable(width);
  }

  /** A simplified formula that says that some values of the variables make the body true. */
  public Node exists(Collection<Node> variables, Node body) {
    return normalizer.exists(variables, body);
  }

  public boolean isProxy(Node node) {
    return node.is(Kind.VARIABLE) && quantifiers.containsKey(node);
  }

  public Quantifier quantifier(Node proxy) {
    return Objects.requireNonNull(quantifiers.get(proxy));
  }

  /** The proxy of a new quantifier, exactly as given. */
  Node bind(Set<Node> variables, Node body) {
    int height = 1;
    for (Node inner : proxies(body)) {
      height = Math.max(height, quantifier(inner).height() + 1);
    }
    if (height > MAX_HEIGHT) {
      throw new BudgetSpent(UnknownReason.INCOMPLETE);
    }
    Set<Node> free = freeVariables(body);
    free.removeAll(variables);
    Node proxy = fresh(1);
    quantifiers.put(
        proxy, new Quantifier(proxy, List.copyOf(variables), body, List.copyOf(free), height));
    return proxy;
  }

  /** The nodes at and below the roots, operands first. A proxy is a leaf. */
  public List<Node> cone(List<Node> roots) {
    return cone(roots, 0);
  }

  private List<Node> cone(List<Node> roots, int leastId) {
    if (lastWalk.length < r.table().size()) {
      lastWalk = Arrays.copyOf(lastWalk, 2 * r.table().size());
    }
    walk++;
    List<Node> order = new ArrayList<>();
    ArrayDeque<Node> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      meter.tick();
      Node node = pending.peek();
      int before = pending.size();
      boolean isNew = node.id() >= leastId && lastWalk[node.id()] != walk;
      for (int i = node.arity() - 1; isNew && i >= 0; i--) {
        Node operand = node.operand(i);
        if (operand.id() >= leastId && lastWalk[operand.id()] != walk) {
          pending.push(operand);
        }
      }
      if (pending.size() == before) {
        pending.pop();
        if (isNew) {
          lastWalk[node.id()] = walk;
          order.add(node);
        }
      }
    }
    return order;
  }

  /** The proxies at and below the root, but not inside other quantifiers. */
  public List<Node> proxies(Node root) {
    List<Node> proxies = new ArrayList<>();
    for (Node node : cone(List.of(root))) {
      meter.tick();
      if (isProxy(node)) {
        proxies.add(node);
      }
    }
    return proxies;
  }

  public Set<Node> freeVariables(Node root) {
    Set<Node> free = new LinkedHashSet<>();
    for (Node node : cone(List.of(root))) {
      meter.tick(4);
      if (isProxy(node)) {
        meter.tick(quantifier(node).free().size());
        free.addAll(quantifier(node).free());
      } else if (node.is(Kind.VARIABLE)) {
        free.add(node);
      }
    }
    return free;
  }

  /** What a node's value is computed from: its operands, or a quantifier's free variables. */
  public List<Node> inputs(Node node) {
    return switch (node.arity()) {
      case 0 -> isProxy(node) ? quantifier(node).free() : List.of();
      case 1 -> List.of(node.operand(0));
      case 2 -> List.of(node.operand(0), node.operand(1));
      default -> List.of(node.operand(0), node.operand(1), node.operand(2));
    };
  }

  /** The nodes of the cone that are or depend on one of the leaves, operands first. */
  public Set<Node> dependents(List<Node> roots, Set<Node> leaves) {
    Set<Node> found = new LinkedHashSet<>();
    if (leaves.isEmpty()) {
      return found;
    }
    // A node is younger than all that it depends on.
    for (Node node : cone(roots, Collections.min(leaves).id())) {
      boolean depends = node.arity() == 0 && leaves.contains(node);
      for (Node input : inputs(node)) {
        meter.tick(4);
        depends |= input.arity() == 0 && leaves.contains(input) || found.contains(input);
      }
      if (depends) {
        found.add(node);
      }
    }
    return found;
  }

  public Node substitute(Node root, Map<Node, Node> replacements) {
    return substitute(List.of(root), replacements).get(0);
  }

  /** Replaces free variables, and proxies outside other quantifiers, all at once. */
  public List<Node> substitute(List<Node> roots, Map<Node, Node> replacements) {
    Map<Node, Node> images = new HashMap<>(replacements);
    for (Node node : dependents(roots, replacements.keySet())) {
      meter.tick(8);
      if (!replacements.containsKey(node)) {
        images.put(node, isProxy(node) ? rebind(quantifier(node), images) : rebuild(node, images));
      }
    }
    List<Node> results = new ArrayList<>(roots.size());
    for (Node root : roots) {
      results.add(images.getOrDefault(root, root));
    }
    return results;
  }

  /** The body, with a term for each variable. */
  public Node instantiate(Quantifier quantifier, List<Node> terms) {
    Map<Node, Node> replacements = new HashMap<>();
    for (int i = 0; i < terms.size(); i++) {
      replacements.put(quantifier.variables().get(i), terms.get(i));
    }
    return substitute(quantifier.body(), replacements);
  }

  /** The operation of a node on the images of its operands; an operand without one stays. */
  public Node rebuild(Node node, Map<Node, Node> images) {
    for (int i = 0; i < node.arity(); i++) {
      operandImages.put(node.operand(i), images.getOrDefault(node.operand(i), node.operand(i)));
    }
    return r.rewrite(r.table().rebuild(node, operandImages));
  }

  /** Maps each variable to a fresh one, and returns those. */
  public List<Node> rename(List<Node> variables, Map<Node, Node> replacements) {
    List<Node> copies = new ArrayList<>();
    for (Node variable : variables) {
      copies.add(fresh(variable.width()));
      replacements.put(variable, copies.get(copies.size() - 1));
    }
    return copies;
  }

  /** The new quantifier binds fresh variables, so it can capture nothing. */
  private Node rebind(Quantifier quantifier, Map<Node, Node> images) {
    List<Node> key = new ArrayList<>(List.of(quantifier.proxy()));
    Map<Node, Node> inner = new HashMap<>();
    for (Node variable : quantifier.free()) {
      Node image = images.getOrDefault(variable, variable);
      key.add(image);
      if (image != variable) {
        inner.put(variable, image);
      }
    }
    Node result = inner.isEmpty() ? quantifier.proxy() : substituted.get(key);
    if (result == null) {
      List<Node> variables = rename(quantifier.variables(), inner);
      result = exists(variables, substitute(quantifier.body(), inner));
      substituted.put(key, result);
    }
    return result;
  }
}
