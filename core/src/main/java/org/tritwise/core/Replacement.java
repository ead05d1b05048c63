package org.tritwise.core;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Substitution in terms. Quantifiers that bind a variable of the replacements get fresh variables
 * first; after that a subterm means the same wherever it stands.
 */
final class Replacement {
  private final Set<Term> involved = new HashSet<>();
  private final Map<Term, Term> renamed = new HashMap<>();

  private Replacement(Map<Term, Term> replacements) {
    Map<Term, Boolean> seen = new HashMap<>();
    for (Map.Entry<Term, Term> entry : replacements.entrySet()) {
      entry.getKey().fold(seen, involved::add);
      entry.getValue().fold(seen, involved::add);
    }
  }

  static Term apply(Term term, Map<Term, Term> replacements) {
    return term.hasQuantifier()
        ? new Replacement(replacements).avoidingCapture(term, replacements)
        : everywhere(term, replacements);
  }

  private Term avoidingCapture(Term term, Map<Term, Term> replacements) {
    Map<Term, Term> apart = new HashMap<>();
    replacements.forEach((from, to) -> apart.put(renameApart(from), to));
    Term before = renameApart(term);
    Term after = everywhere(before, apart);
    return after.equals(before) ? term : after;
  }

  private Term renameApart(Term root) {
    return root.fold(
        renamed, term -> term.hasQuantifier() ? renameBinder(rebuild(term, renamed)) : term);
  }

  /** Inner quantifiers are renamed already, so every occurrence left belongs to this one. */
  private Term renameBinder(Term term) {
    Map<Term, Term> fresh = new HashMap<>();
    for (int i = 0; term.op().isQuantifier() && i < term.arity() - 1; i++) {
      Term variable = term.operand(i);
      if (involved.contains(variable)) {
        fresh.put(variable, term.factory().freshVariable(variable.name(), variable.sort()));
      }
    }
    return fresh.isEmpty() ? term : everywhere(term, fresh);
  }

  private static Term everywhere(Term root, Map<Term, Term> replacements) {
    Map<Term, Term> done = new HashMap<>(replacements);
    return root.fold(done, term -> rebuild(term, done));
  }

  private static Term rebuild(Term term, Map<Term, Term> images) {
    if (term.arity() == 0) {
      return term;
    }
    Term[] operands = new Term[term.arity()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = Objects.requireNonNull(images.get(term.operand(i)));
    }
    return term.factory().apply(term.op(), term.indices(), operands);
  }
}
