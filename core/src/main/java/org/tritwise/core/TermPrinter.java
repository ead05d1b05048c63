package org.tritwise.core;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.tritwise.core.internal.util.Names;

/**
 * Prints a term in SMT-LIB. A let names each shared subterm, so the text is linear in the graph.
 */
final class TermPrinter {
  private final StringBuilder text = new StringBuilder();
  private final Map<Term, String> labels = new HashMap<>();
  private final Set<String> taken = new HashSet<>(Set.of("true", "false"));
  private int suffix;

  private TermPrinter() {}

  static String print(Term root) {
    return new TermPrinter().withLets(root);
  }

  private String withLets(Term root) {
    Map<Term, Integer> uses = countUses(root);
    for (Term term : uses.keySet()) {
      if (term.op() == Op.VARIABLE) {
        labels.put(term, label(term.name().replace('|', '_')));
      }
    }
    int lets = 0;
    for (Map.Entry<Term, Integer> entry : uses.entrySet()) {
      Term term = entry.getKey();
      boolean wideConstant = term.op() == Op.CONSTANT && term.sort().width() > Long.SIZE;
      if (entry.getValue() > 1 && (term.arity() > 0 || wideConstant)) {
        String label = label("?t" + ++lets);
        text.append("(let ((").append(label).append(' ');
        appendTree(term);
        text.append(")) ");
        labels.put(term, label);
      }
    }
    appendTree(root);
    return text.append(")".repeat(lets)).toString();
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

  /** Different terms get different labels, even variables that share a name. */
  private String label(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      name = wanted + "!" + ++suffix;
    }
    return Names.symbol(name);
  }

  private void appendTree(Term root) {
    ArrayDeque<Object> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (!(next instanceof Term term)) {
        text.append(next);
      } else if (labels.containsKey(term)) {
        text.append(labels.get(term));
      } else if (term.op() == Op.CONSTANT) {
        text.append(term.sort().isBool() ? term.value().bit(0) : term.value());
      } else {
        appendOperator(term);
        pending.push(")");
        for (int i = term.arity() - 1; i >= 0; i--) {
          pending.push(term.operand(i));
          pending.push(" ");
        }
      }
    }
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
