package org.tritwise.portfolio.internal.incremental;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.tritwise.core.Term;

/** A solver's assertions in order, with where its scopes start and which ones are tracked. */
public final class Assertions {
  private final List<Term> formulas = new ArrayList<>();
  private final BitSet tracked = new BitSet();
  private final List<Integer> scopeStarts = new ArrayList<>();

  public void add(Term formula, boolean isTracked) {
    tracked.set(formulas.size(), isTracked);
    formulas.add(formula);
  }

  public void push() {
    scopeStarts.add(formulas.size());
  }

  public void pop() {
    if (scopeStarts.isEmpty()) {
      throw new IllegalStateException("there is no scope to pop");
    }
    formulas.subList(scopeStarts.remove(scopeStarts.size() - 1), formulas.size()).clear();
  }

  public int size() {
    return formulas.size();
  }

  public Term get(int index) {
    return formulas.get(index);
  }

  public boolean isTracked(int index) {
    return tracked.get(index);
  }

  /** A copy of the formulas, followed by the assumptions. */
  public List<Term> with(List<Term> assumptions) {
    List<Term> all = new ArrayList<>(formulas);
    all.addAll(assumptions);
    return all;
  }

  /** Whether no pop can remove the assertion. */
  boolean isPermanent(int index) {
    return scopeStarts.isEmpty() || index < scopeStarts.get(0);
  }

  /** One more than the index of the last assertion in the same scope. */
  int endOfScope(int index) {
    int low = 0;
    for (int high = scopeStarts.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (scopeStarts.get(middle) <= index) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < scopeStarts.size() ? scopeStarts.get(low) : formulas.size();
  }
}
