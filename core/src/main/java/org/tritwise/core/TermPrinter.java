package org.tritwise.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tritwise.core.internal.util.Names;

/**
 * Prints a term in SMT-LIB. A let names each shared subterm: at the top, or, if it uses a bound
 * variable, at the start of each quantifier's body that it stands in.
 */
final class TermPrinter {
  private final StringBuilder text = new StringBuilder();
  private final Map<Term, String> labels = new HashMap<>();
  private final Set<String> taken = new HashSet<>(Set.of("true", "false"));
  private final Map<Term, Integer> uses;
  private final Set<Term> open;

  /** What is left to print: text, terms to spell out, and bodies. */
  private final ArrayDeque<Object> pending = new ArrayDeque<>();

  private int suffix;

  /** A term that starts with the lets for its open subterms. */
  private record Body(Term term) {}

  private TermPrinter(Term root) {
    uses = countUses(root);
    open = root.hasQuantifier() ? OpenTerms.among(uses.keySet()) : Set.of();
  }

  static String print(Term root) {
    return new TermPrinter(root).withLets(root);
  }

  /** Free variables choose first: their names mean something outside the term. */
  private void labelVariables() {
    Set<Term> bound = new LinkedHashSet<>();
    Set<Term> variables = new LinkedHashSet<>();
    for (Term term : uses.keySet()) {
      for (int i = 0; term.op().isQuantifier() && i < term.arity() - 1; i++) {
        bound.add(term.operand(i));
      }
      if (term.op() == Op.VARIABLE) {
        variables.add(term);
      }
    }
    variables.removeAll(bound);
    variables.addAll(bound);
    for (Term variable : variables) {
      labels.put(variable, label(variable.name().replace('|', '_')));
    }
  }

  private String withLets(Term root) {
    labelVariables();
    List<Term> closed = new ArrayList<>();
    int lets = 0;
    for (Term term : uses.keySet()) {
      if (isShared(term)) {
        labels.put(term, label("?t" + ++lets));
        if (!open.contains(term)) {
          closed.add(term);
        }
      }
    }
    pushLets(closed, new Body(root));
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof Term term) {
        spell(term);
      } else if (next instanceof Body body) {
        pushLets(sharedOpenSubterms(body.term()), mention(body.term()));
      } else {
        text.append(next);
      }
    }
    return text.toString();
  }

  /** How often each subterm is an operand, listed operands first. */
  private static Map<Term, Integer> countUses(Term root) {
    Map<Term, Integer> uses = new LinkedHashMap<>();
    PostOrder.fill(
        root,
        uses,
        term -> {
          for (int i = 0; i < term.arity(); i++) {
            uses.merge(term.operand(i), 1, Integer::sum);
          }
          return 0;
        });
    return uses;
  }

  private boolean isShared(Term term) {
    boolean wideConstant = term.op() == Op.CONSTANT && term.sort().width() > Long.SIZE;
    return uses.getOrDefault(term, 0) > 1 && (term.arity() > 0 || wideConstant);
  }

  /** Different terms get different labels, even variables that share a name. */
  private String label(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      name = wanted + "!" + ++suffix;
    }
    return Names.symbol(name);
  }

  /** Those outside any inner quantifier, operands first. */
  private List<Term> sharedOpenSubterms(Term body) {
    List<Term> found = new ArrayList<>();
    Map<Term, Integer> nextOperand = new HashMap<>();
    ArrayDeque<Term> path = new ArrayDeque<>(open.contains(body) ? List.of(body) : List.of());
    while (!path.isEmpty()) {
      Term term = path.peek();
      int position = nextOperand.merge(term, 1, Integer::sum) - 1;
      if (position == term.arity() || term.op().isQuantifier()) {
        if (isShared(path.pop())) {
          found.add(term);
        }
      } else if (open.contains(term.operand(position))
          && !nextOperand.containsKey(term.operand(position))) {
        path.push(term.operand(position));
      }
    }
    return found;
  }

  private void pushLets(List<Term> named, Object inside) {
    pending.push(")".repeat(named.size()));
    pending.push(inside);
    for (int i = named.size() - 1; i >= 0; i--) {
      pending.push(")) ");
      pending.push(named.get(i));
      pending.push("(let ((" + labels.get(named.get(i)) + " ");
    }
  }

  private Object mention(Term term) {
    String label = labels.get(term);
    return label != null ? label : term;
  }

  private void spell(Term term) {
    if (term.op() == Op.CONSTANT) {
      text.append(term.sort().isBool() ? term.value().bit(0) : term.value());
      return;
    }
    appendOperator(term);
    pending.push(")");
    if (term.op().isQuantifier()) {
      appendVariables(term);
      pending.push(new Body(term.operand(term.arity() - 1)));
      return;
    }
    for (int i = term.arity() - 1; i >= 0; i--) {
      pending.push(mention(term.operand(i)));
      pending.push(" ");
    }
  }

  private void appendVariables(Term quantifier) {
    for (int i = 0; i < quantifier.arity() - 1; i++) {
      Term variable = quantifier.operand(i);
      text.append(i == 0 ? " ((" : " (").append(labels.get(variable));
      text.append(' ').append(variable.sort()).append(')');
    }
    text.append(") ");
  }

  private void appendOperator(Term term) {
    boolean indexed = term.op().indexCount() > 0;
    text.append(indexed ? "((_ " : "(").append(term.op().symbol());
    for (int index : term.indices()) {
      text.append(' ').append(index);
    }
    text.append(indexed ? ")" : "");
  }
}
