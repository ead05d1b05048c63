package org.tritwise.core;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;

/**
 * The hash-consing table of terms, which keeps none of them alive. Entries of collected terms are
 * dropped when it is full, and it is then sized for those that are left.
 */
final class TermTable {
  private static final int LEAST_SLOTS = 128;

  private List<Entry> entries = new ArrayList<>();

  /** Each packs a hash with a position in the entries, so that probing touches no object. */
  private long[] slots = new long[LEAST_SLOTS];

  private static final class Entry extends WeakReference<Term> {
    final int hash;

    Entry(Term term, int hash) {
      super(term);
      this.hash = hash;
    }
  }

  /** Returns the term with the candidate's structure, which is the candidate if there is none. */
  Term intern(Term candidate) {
    int hash = (int) (candidate.structureHash() * 0x9e37_79b9_7f4a_7c15L >>> 32);
    int mask = slots.length - 1;
    int at = hash & mask;
    for (; slots[at] != 0; at = (at + 1) & mask) {
      if ((int) (slots[at] >> 32) == hash) {
        Term known = entries.get((int) slots[at] - 1).get();
        if (known != null && known.hasStructureOf(candidate)) {
          return known;
        }
      }
    }
    entries.add(new Entry(candidate, hash));
    slots[at] = (long) hash << 32 | entries.size();
    if (2 * entries.size() >= slots.length) {
      rebuild();
    }
    return candidate;
  }

  private void rebuild() {
    List<Entry> alive = new ArrayList<>(entries.size());
    for (Entry entry : entries) {
      if (!entry.refersTo(null)) {
        alive.add(entry);
      }
    }
    long[] fresh = new long[Math.max(LEAST_SLOTS, 2 * Integer.highestOneBit(3 * alive.size()))];
    int mask = fresh.length - 1;
    int position = 0;
    for (Entry entry : alive) {
      int at = entry.hash & mask;
      while (fresh[at] != 0) {
        at = (at + 1) & mask;
      }
      fresh[at] = (long) entry.hash << 32 | ++position;
    }
    entries = alive;
    slots = fresh;
  }
}
