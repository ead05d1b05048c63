package org.tritwise.portfolio.internal.incremental;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.tritwise.core.Term;

/** The tracked assertions and assumptions that a refutation may need: always a valid core. */
public final class Candidates {
  private static final int MAX_TRIALS = 64;

  private final List<Term> untracked = new ArrayList<>();
  private List<Term> core;

  public Candidates(Assertions assertions, List<Term> assumptions) {
    Set<Term> all = new LinkedHashSet<>();
    for (int i = 0; i < assertions.size(); i++) {
      (assertions.isTracked(i) ? all : untracked).add(assertions.get(i));
    }
    all.addAll(assumptions);
    core = List.copyOf(all);
  }

  public List<Term> core() {
    return core;
  }

  /** Leaves out ever shorter runs, wherever the formulas that remain are still refuted. */
  public void shrink(Predicate<List<Term>> isRefuted) {
    int trials = 0;
    for (int length = Integer.highestOneBit(core.size()); length > 0; length /= 2) {
      for (int from = 0; from < core.size() && trials++ < MAX_TRIALS; ) {
        List<Term> rest = new ArrayList<>(core);
        rest.subList(from, Math.min(from + length, rest.size())).clear();
        List<Term> formulas = new ArrayList<>(untracked);
        formulas.addAll(rest);
        if (isRefuted.test(formulas)) {
          core = List.copyOf(rest);
        } else {
          from += length;
        }
      }
    }
  }
}
