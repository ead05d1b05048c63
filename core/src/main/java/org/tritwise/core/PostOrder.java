package org.tritwise.core;

import java.util.ArrayDeque;
import java.util.Map;
import java.util.function.Function;

/** Computes something for a term from its operands upwards, without recursion. */
final class PostOrder {
  private PostOrder() {}

  /** Calls {@code compute} once for each subterm missing from {@code done}, operands first. */
  static <V> void fill(Term root, Map<Term, V> done, Function<Term, V> compute) {
    ArrayDeque<Term> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Term term = pending.peek();
      if (done.containsKey(term)) {
        pending.pop();
        continue;
      }
      int before = pending.size();
      for (int i = term.arity() - 1; i >= 0; i--) {
        if (!done.containsKey(term.operand(i))) {
          pending.push(term.operand(i));
        }
      }
      if (pending.size() == before) {
        done.put(pending.pop(), compute.apply(term));
      }
    }
  }
}
