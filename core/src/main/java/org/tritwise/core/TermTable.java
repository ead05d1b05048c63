package org.tritwise.core;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.util.HashIndex;

/**
 * The hash-consing table of terms, which does not pile up those that nobody uses any more.
 *
 * <p>A weak reference for each term would make reading a large script a third slower, and there
 * nothing is ever dropped. So at first only a sample is held weakly. Once the collector has taken
 * one of those, terms are being dropped, and all are held weakly from then on.
 */
final class TermTable {
  private static final int FIRST_SWEEP = 64;
  private static final int SAMPLE_BITS = 6;

  /** Terms, and weak references to terms. */
  private HashIndex<Object> entries = new HashIndex<>();

  private final List<WeakReference<Term>> sample = new ArrayList<>();
  private boolean allWeak;
  private int sizeToSweepAt = FIRST_SWEEP;

  /** Returns the term with the candidate's structure, which is the candidate if there is none. */
  Term intern(Term candidate) {
    int hash = candidate.structureHash();
    for (Object entry = entries.first(hash); entry != null; entry = entries.next()) {
      Term known = termOf(entry);
      if (known != null && known.hasStructureOf(candidate)) {
        return known;
      }
    }
    if (entries.size() >= sizeToSweepAt) {
      sweep();
    }
    entries.add(entryFor(candidate, hash), hash);
    return candidate;
  }

  private Object entryFor(Term term, int hash) {
    if (!allWeak && hash * 0x9e37_79b1 >>> -SAMPLE_BITS != 0) {
      return term;
    }
    WeakReference<Term> reference = new WeakReference<>(term);
    if (!allWeak) {
      sample.add(reference);
    }
    return reference;
  }

  private static @Nullable Term termOf(Object entry) {
    return (Term) (entry instanceof WeakReference<?> reference ? reference.get() : entry);
  }

  /** A full heap leaves the table intact. */
  private void sweep() {
    boolean dropping = allWeak;
    for (WeakReference<Term> reference : sample) {
      dropping |= reference.refersTo(null);
    }
    if (dropping) {
      entries = liveTermsHeldWeakly();
      allWeak = true;
      sample.clear();
    }
    sizeToSweepAt = FIRST_SWEEP + 2 * entries.size();
  }

  private HashIndex<Object> liveTermsHeldWeakly() {
    HashIndex<Object> kept = new HashIndex<>();
    for (int i = 0; i < entries.size(); i++) {
      Object entry = entries.get(i);
      Term term = termOf(entry);
      if (term != null) {
        kept.add(entry instanceof Term ? new WeakReference<>(term) : entry, term.structureHash());
      }
    }
    return kept;
  }
}
