package org.tritwise.core;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Finds the subterms whose meaning may depend on a quantifier above them. */
final class OpenTerms {
  /** Past this many variables a term counts as open for good, which keeps the search linear. */
  private static final int MAX_TRACKED = 64;

  private OpenTerms() {}

  /** The open ones among all subterms of a term, which are listed operands first. */
  static Set<Term> among(Collection<Term> subterms) {
    Map<Term, Set<Term>> open = new HashMap<>();
    for (Term term : subterms) {
      for (int i = 0; term.op().isQuantifier() && i < term.arity() - 1; i++) {
        open.put(term.operand(i), Set.of(term.operand(i)));
      }
    }
    for (Term term : subterms) {
      Set<Term> variables = Set.of();
      for (int i = 0; i < term.arity(); i++) {
        variables = union(variables, open.getOrDefault(term.operand(i), Set.of()));
      }
      if (term.op().isQuantifier() && variables.size() <= MAX_TRACKED) {
        variables = new HashSet<>(variables);
        for (int i = 0; i < term.arity() - 1; i++) {
          variables.remove(term.operand(i));
        }
      }
      if (!variables.isEmpty()) {
        open.put(term, variables);
      }
    }
    return open.keySet();
  }

  private static Set<Term> union(Set<Term> a, Set<Term> b) {
    if (a.size() > MAX_TRACKED || a.containsAll(b)) {
      return a;
    } else if (b.size() > MAX_TRACKED || b.containsAll(a)) {
      return b;
    }
    Set<Term> both = new HashSet<>(a);
    both.addAll(b);
    return both;
  }
}
