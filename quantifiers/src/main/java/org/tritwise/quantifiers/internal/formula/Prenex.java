package org.tritwise.quantifiers.internal.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tritwise.core.internal.node.Node;

/** Moves existential quantifiers outwards, where their variables join others or become free. */
public final class Prenex {
  private Prenex() {}

  /** A formula that has a model exactly when this one does, with Skolem variables. */
  public static Node skolemize(Formulas formulas, Node root) {
    return pull(formulas, root, new ArrayList<>(), body -> formulas.cone(List.of(body)));
  }

  /** Opens each quantifier among the body's {@code nodes} that can only help it. */
  static Node pull(
      Formulas formulas, Node root, Collection<Node> variables, Function<Node, List<Node>> nodes) {
    Node body = root;
    while (true) {
      List<Node> candidates = nodes.apply(body);
      List<Node> proxies = candidates.stream().filter(formulas::isProxy).toList();
      if (proxies.isEmpty()) {
        return body;
      }
      Polarities polarities = new Polarities(formulas, body, candidates);
      Map<Node, Node> opened = new HashMap<>();
      for (Node proxy : proxies) {
        if (polarities.onlyHelps(proxy)) {
          opened.put(proxy, open(formulas, formulas.quantifier(proxy), variables));
        }
      }
      if (opened.isEmpty()) {
        return body;
      }
      body = formulas.substitute(body, opened);
    }
  }

  /** The body over fresh variables, which are added to the collection. */
  private static Node open(Formulas formulas, Quantifier quantifier, Collection<Node> variables) {
    Map<Node, Node> renaming = new HashMap<>();
    variables.addAll(formulas.rename(quantifier.variables(), renaming));
    return formulas.substitute(quantifier.body(), renaming);
  }
}
