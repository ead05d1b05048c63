package org.tritwise.quantifiers.internal.search;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Answer;
import org.tritwise.core.BitVector;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.rewrite.Rewriter;
import org.tritwise.quantifiers.internal.formula.Formulas;
import org.tritwise.quantifiers.internal.formula.Prenex;
import org.tritwise.quantifiers.internal.formula.Quantifier;
import org.tritwise.quantifiers.internal.formula.Reasons;
import org.tritwise.quantifiers.internal.select.Instance;
import org.tritwise.quantifiers.internal.select.Selection;
import org.tritwise.quantifiers.internal.select.Selector;

/**
 * Counterexample-guided instantiation, Figure 2 of the paper, for any Boolean structure.
 *
 * <p>A ground solver proposes a candidate: values for the free variables and for the proxies. Each
 * proxy that the formula's truth rests on is then examined. A true one needs its body to hold for
 * Skolem variables. A false one needs its body to have no witness under the candidate's values,
 * which a nested loop decides; a witness yields an instance. The loop can pause at every check.
 */
final class Refinement {
  private final Strategy strategy;
  private final Formulas formulas;
  private final Rewriter r;
  private final Ground.Query abstraction;
  private final Part root;
  private final Map<Node, Part> skolemized = new HashMap<>();
  private final Map<Node, Map<Instance, Part>> instances = new HashMap<>();
  private @Nullable Matching matching;

  private boolean hasCandidate;
  private boolean candidateFailed;
  private final ArrayDeque<Node> agenda = new ArrayDeque<>();
  private final Set<Node> scheduled = new HashSet<>();

  /** The search for a witness of the first proxy on the agenda, while it is paused. */
  private @Nullable Refinement witnessSearch;

  /** A formula, and its nodes that are or lie above a proxy. */
  private record Part(Node formula, Set<Node> quantified) {}

  Refinement(Strategy strategy, Node formula) {
    this.strategy = strategy;
    formulas = strategy.formulas();
    r = formulas.rewriter();
    abstraction = strategy.ground().new Query();
    root = require(r.bool(false), formula);
  }

  /** Goes on until the formula is decided, or gives unknown at the end of the turn. */
  Answer advance() {
    while (true) {
      if (!hasCandidate) {
        Answer answer = abstraction.check();
        if (answer != Answer.SAT) {
          return answer;
        }
        hasCandidate = true;
        candidateFailed = false;
        scheduled.clear();
        schedule(root);
      }
      for (; !agenda.isEmpty(); agenda.remove()) {
        if (!examine(formulas.quantifier(agenda.element()))) {
          return Answer.UNKNOWN;
        }
      }
      if (!candidateFailed) {
        return Answer.SAT;
      }
      hasCandidate = false;
    }
  }

  /** The last candidate, which is a model once the answer is sat. */
  Assignment candidate() {
    return abstraction.model();
  }

  /** Asserts that the formula holds unless the excuse does. */
  private Part require(Node excuse, Node formula) {
    Node opened = Prenex.skolemize(formulas, formula);
    abstraction.add(r.or(excuse, opened));
    Set<Node> proxies = new HashSet<>(formulas.cone(List.of(opened)));
    proxies.removeIf(node -> !formulas.isProxy(node));
    return new Part(opened, formulas.dependents(List.of(opened), proxies));
  }

  private void schedule(Part part) {
    if (part.quantified().isEmpty()) {
      return;
    }
    candidate().valueOf(part.formula(), formulas.meter());
    for (Node node : Reasons.among(part.quantified(), part.formula(), candidate())) {
      if (formulas.isProxy(node) && scheduled.add(node)) {
        agenda.add(node);
      }
    }
  }

  /** Confirms or refutes the candidate's value for a proxy; false if the turn ends first. */
  private boolean examine(Quantifier quantifier) {
    Node proxy = quantifier.proxy();
    if (candidate().valueOf(proxy).isZero()) {
      return seekWitness(quantifier);
    }
    Part body = skolemized.get(proxy);
    if (body != null) {
      schedule(body);
    } else {
      skolemized.put(proxy, require(r.not(proxy), proxy));
      candidateFailed = true;
    }
    return true;
  }

  private boolean seekWitness(Quantifier quantifier) {
    Map<Node, Node> fixed = new HashMap<>();
    for (Node variable : quantifier.free()) {
      fixed.put(variable, r.constant(candidate().valueOf(variable)));
    }
    Node query = formulas.substitute(quantifier.body(), fixed);
    if (strategy.refuted().contains(query)) {
      witnessSearch = null;
      return true;
    }
    Refinement search = witnessSearch != null ? witnessSearch : new Refinement(strategy, query);
    Answer answer = search.advance();
    witnessSearch = answer == Answer.UNKNOWN ? search : null;
    if (answer == Answer.UNSAT) {
      strategy.refuted().add(query);
    } else if (answer == Answer.SAT) {
      candidateFailed = true;
      refute(quantifier, query, search.candidate());
    }
    return answer != Answer.UNKNOWN;
  }

  private void refute(Quantifier quantifier, Node query, Assignment witness) {
    Map<Instance, Part> known =
        instances.computeIfAbsent(quantifier.proxy(), proxy -> new LinkedHashMap<>());
    // The candidate may have passed earlier instances only by misjudging quantifiers in them.
    known.values().forEach(this::schedule);
    if (strategy.matches() && quantifier.height() == 1 && addMatch(quantifier, query, known)) {
      return;
    }
    Map<Node, BitVector> values = new HashMap<>();
    quantifier.free().forEach(variable -> values.put(variable, candidate().valueOf(variable)));
    quantifier.variables().forEach(variable -> values.put(variable, witness.valueOf(variable)));
    if (!add(quantifier, select(quantifier, values, strategy.selector()), known)) {
      add(quantifier, select(quantifier, values, Selector.VALUES), known);
    }
  }

  private boolean addMatch(Quantifier quantifier, Node query, Map<Instance, Part> known) {
    Matching terms = matching != null ? matching : new Matching(formulas, root.formula());
    matching = terms;
    Ground.Query match = strategy.ground().new Query();
    match.add(r.and(query, terms.restriction(quantifier, candidate())));
    return match.check() == Answer.SAT
        && add(quantifier, terms.instance(quantifier, candidate(), match.model()), known);
  }

  private Instance select(Quantifier quantifier, Map<Node, BitVector> values, Selector selector) {
    return Selection.of(
        formulas, quantifier, values, selector, strategy.choices(), strategy.random());
  }

  /** Asserts that the instance is no witness if there is none; false if that is not new. */
  private boolean add(Quantifier quantifier, Instance instance, Map<Instance, Part> known) {
    if (known.containsKey(instance)) {
      return false;
    }
    strategy.ground().noteInstance();
    Map<Node, Node> fresh = new HashMap<>();
    formulas.rename(instance.choices(), fresh);
    List<Node> terms = formulas.substitute(instance.terms(), fresh);
    Node denial = r.not(formulas.instantiate(quantifier, terms));
    for (Node lemma : formulas.substitute(instance.lemmas(), fresh)) {
      denial = r.and(denial, lemma);
    }
    known.put(instance, require(quantifier.proxy(), denial));
    return true;
  }
}
