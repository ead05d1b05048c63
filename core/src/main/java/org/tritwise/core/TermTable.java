package org.tritwise.core;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The hash-consing table of terms, which does not pile up those that nobody uses any more.
 *
 * <p>A weak reference for each term would make reading a large script a third slower, and there
 * nothing is ever dropped. So at first only a sample is held weakly. Once the collector has taken
 * one of those, terms are being dropped, and all are held weakly from then on.
 */
final class TermTable {
  private static final int LEAST_SLOTS = 128;
  private static final int SAMPLE_BITS = 6;

  /** Terms, and weak references to terms. */
  private List<Object> entries = new ArrayList<>();

  /** Each packs a hash with a position in the entries, so that probing touches no object. */
  private long[] slots = new long[LEAST_SLOTS];

  private final List<WeakReference<Term>> sample = new ArrayList<>();
  private boolean allWeak;

  /** Returns the term with the candidate's structure, which is the candidate if there is none. */
  Term intern(Term candidate) {
    int hash = (int) (candidate.structureHash() * 0x9e37_79b9_7f4a_7c15L >>> 32);
    int mask = slots.length - 1;
    int at = hash & mask;
    for (; slots[at] != 0; at = (at + 1) & mask) {
      if ((int) (slots[at] >> 32) == hash) {
        Term known = termOf(entries.get((int) slots[at] - 1));
        if (known != null && known.hasStructureOf(candidate)) {
          return known;
        }
      }
    }
    entries.add(entryFor(candidate, hash));
    slots[at] = (long) hash << 32 | entries.size();
    if (2 * entries.size() >= slots.length) {
      makeRoom();
    }
    return candidate;
  }

  private Object entryFor(Term term, int hash) {
    if (!allWeak && hash >>> -SAMPLE_BITS != 0) {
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

  private void makeRoom() {
    boolean dropping = allWeak;
    for (WeakReference<Term> reference : sample) {
      dropping |= reference.refersTo(null);
    }
    List<Object> kept = entries;
    int[] positions = null;
    if (dropping) {
      kept = new ArrayList<>();
      positions = keepAlive(kept);
    }
    long[] moved = new long[Math.max(LEAST_SLOTS, 2 * Integer.highestOneBit(3 * kept.size()))];
    int mask = moved.length - 1;
    for (long slot : slots) {
      int position = positions == null ? (int) slot : positions[(int) slot];
      if (position != 0) {
        int at = (int) (slot >> 32) & mask;
        while (moved[at] != 0) {
          at = (at + 1) & mask;
        }
        moved[at] = slot >> 32 << 32 | position;
      }
    }
    // Nothing has changed up to here, so a full heap leaves the table intact.
    entries = kept;
    slots = moved;
    allWeak = dropping;
    if (dropping) {
      sample.clear();
    }
  }

  /**
   * Lists the live terms weakly, and maps old positions to new ones, or to 0. Both count from 1.
   */
  private int[] keepAlive(List<Object> kept) {
    int[] positions = new int[entries.size() + 1];
    for (int i = 0; i < entries.size(); i++) {
      Object entry = entries.get(i);
      if (termOf(entry) != null) {
        kept.add(entry instanceof Term term ? new WeakReference<>(term) : entry);
        positions[i + 1] = kept.size();
      }
    }
    return positions;
  }
}
