package org.tritwise.core.internal.util;

import java.util.ArrayList;
import java.util.List;

/**
 * A hash-consing table. A slot packs a hash with an index, so probing and growing touch no object,
 * and the collector sees references appended in order instead of scattered over a large array.
 */
public abstract class Interner<T> {
  private final List<T> members = new ArrayList<>();
  private long[] slots = new long[512];

  protected Interner() {}

  protected abstract boolean alike(T a, T b);

  /** Returns the member that is like the candidate, which becomes one if there is none. */
  public final T intern(T candidate, int hash) {
    int mask = slots.length - 1;
    int at = spread(hash) & mask;
    for (; slots[at] != 0; at = (at + 1) & mask) {
      if ((int) (slots[at] >> 32) == hash) {
        T member = members.get((int) slots[at] - 1);
        if (alike(member, candidate)) {
          return member;
        }
      }
    }
    members.add(candidate);
    slots[at] = (long) hash << 32 | members.size();
    if (2 * members.size() > slots.length) {
      grow();
    }
    return candidate;
  }

  private void grow() {
    long[] larger = new long[2 * slots.length];
    int mask = larger.length - 1;
    for (long slot : slots) {
      if (slot != 0) {
        int at = spread((int) (slot >> 32)) & mask;
        while (larger[at] != 0) {
          at = (at + 1) & mask;
        }
        larger[at] = slot;
      }
    }
    slots = larger;
  }

  private static int spread(int hash) {
    return (int) (hash * 0x9e37_79b9_7f4a_7c15L >>> 32);
  }
}
