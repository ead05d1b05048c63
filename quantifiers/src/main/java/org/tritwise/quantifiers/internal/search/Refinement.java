package org.tritwise.quantifiers.internal.search;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Answer;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Node;
import org.tritwise.core.internal.rewrite.Rewriter;
import org.tritwise.quantifiers.internal.formula.Formulas;
import org.tritwise.quantifiers.internal.formula.Prenex;
import org.tritwise.quantifiers.internal.formula.Quantifier;
import org.tritwise.quantifiers.internal.formula.Reasons;
import org.tritwise.quantifiers.internal.select.Instance;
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
  private final Workspace workspace;
  private final Lane lane;
  private final Formulas formulas;
  private final Rewriter r;
  private final Ground.Query abstraction;
  private final Part root;
  private final Map<Node, Part> skolemized = new HashMap<>();
  private final Map<Node, Map<Instance, Part>> instances = new HashMap<>();
  private @Nullable Guesses guesses;

  private @Nullable Assignment firstCandidate;
  private Assignment candidate = new Assignment();
  private boolean hasCandidate;
  private boolean candidateFailed;
  private final ArrayDeque<Node> agenda = new ArrayDeque<>();
  private final Set<Node> scheduled = new HashSet<>();

  /** A formula, and its nodes that are or lie above a proxy. */
  private record Part(Node formula, Set<Node> quantified) {}

  Refinement(Workspace workspace, Lane lane, Node formula) {
    this.workspace = workspace;
    this.lane = lane;
    formulas = workspace.formulas;
    r = formulas.rewriter();
    abstraction = workspace.ground.new Query();
    root = require(r.bool(false), formula);
  }

  /** Whether there is work that {@link #fork} can take over. */
  boolean hasStarted() {
    return firstCandidate != null;
  }

  /** A loop on the same formula, which does not have to find the first candidate again. */
  Refinement fork(Lane other) {
    Refinement fork = new Refinement(workspace, other, root.formula());
    fork.propose(Objects.requireNonNull(firstCandidate));
    return fork;
  }

  /** Goes on until the formula is decided, or gives unknown at the end of the turn. */
  Answer advance() {
    while (true) {
      if (!hasCandidate) {
        Answer answer = abstraction.check();
        if (answer != Answer.SAT) {
          return answer;
        }
        propose(abstraction.model());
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
    return candidate;
  }

  private void propose(Assignment values) {
    candidate = values;
    firstCandidate = firstCandidate == null ? values : firstCandidate;
    hasCandidate = true;
    candidateFailed = false;
    scheduled.clear();
    schedule(root);
  }

  /** Asserts that the formula holds unless the excuse does. */
  private Part require(Node excuse, Node formula) {
    Node opened = Prenex.skolemize(formulas, formula);
    abstraction.add(r.or(excuse, opened));
    Set<Node> proxies = new HashSet<>(formulas.proxies(opened));
    return new Part(opened, formulas.dependents(List.of(opened), proxies));
  }

  private void schedule(Part part) {
    if (part.quantified().isEmpty()) {
      return;
    }
    for (Node node :
        Reasons.among(part.quantified(), part.formula(), candidate, formulas.meter())) {
      if (formulas.isProxy(node) && scheduled.add(node)) {
        agenda.add(node);
      }
    }
  }

  /** Confirms or refutes the candidate's value for a proxy; false if the turn ends first. */
  private boolean examine(Quantifier quantifier) {
    Node proxy = quantifier.proxy();
    if (candidate.valueOf(proxy).isZero()) {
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
      fixed.put(variable, r.constant(candidate.valueOf(variable)));
    }
    Node query = formulas.substitute(quantifier.body(), fixed);
    if (workspace.refuted.contains(query)) {
      return true;
    }
    // The lane makes no difference to a query without quantifiers, so all share its search.
    Workspace.Task task = new Workspace.Task(query, quantifier.height() == 1 ? Lane.MODEL : lane);
    Refinement paused = workspace.longSearches.get(task);
    Refinement search = paused != null ? paused : new Refinement(workspace, task.lane(), query);
    Answer answer = search.advance();
    if (answer == Answer.UNKNOWN) {
      workspace.longSearches.put(task, search);
      return false;
    }
    search.abstraction.close();
    if (answer == Answer.UNSAT) {
      workspace.refuted.add(query);
    } else {
      candidateFailed = true;
      refute(quantifier, query, search.candidate);
    }
    return true;
  }

  private void refute(Quantifier quantifier, Node query, Assignment witness) {
    Map<Instance, Part> known =
        instances.computeIfAbsent(quantifier.proxy(), proxy -> new LinkedHashMap<>());
    // The candidate may have passed earlier instances only by misjudging quantifiers in them.
    known.values().forEach(this::schedule);
    Optional<Instance> guess = guess(quantifier, query);
    if (guess.isPresent() && add(quantifier, guess.get(), known)) {
      return;
    }
    if (!add(quantifier, workspace.select(quantifier, candidate, witness, lane.selector), known)) {
      add(quantifier, workspace.select(quantifier, candidate, witness, Selector.VALUES), known);
    }
  }

  private Optional<Instance> guess(Quantifier quantifier, Node query) {
    if (quantifier.height() > 1 || lane != Lane.MATCHING && lane != Lane.NARROW) {
      return Optional.empty();
    }
    if (guesses == null) {
      guesses = new Guesses(workspace, root.formula());
    }
    return lane == Lane.NARROW
        ? guesses.narrow(quantifier, query)
        : guesses.matching(quantifier, query, candidate);
  }

  /** Asserts that the instance is no witness if there is none; false if that is not new. */
  private boolean add(Quantifier quantifier, Instance instance, Map<Instance, Part> known) {
    if (known.containsKey(instance)) {
      return false;
    }
    workspace.ground.noteInstance();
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
