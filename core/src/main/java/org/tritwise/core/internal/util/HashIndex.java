package org.tritwise.core.internal.util;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds members by their hash; the caller tells which of them it wants. A slot packs a hash with a
 * position, so probing and growing touch no object, and the collector sees references appended in
 * order instead of scattered over a large array.
 */
public final class HashIndex<T> {
  private final List<T> members = new ArrayList<>();
  private long[] slots = new long[128];
  private int sought;
  private int cursor;

  /** All that was added, in order. It must not be changed. */
  public List<T> members() {
    return members;
  }

  /** A member with the hash, if there is one; {@link #next} gives the others. */
  public @Nullable T first(int hash) {
    sought = hash;
    cursor = spread(hash);
    return next();
  }

  /** Another member with the hash that {@link #first} got. Nothing may be added in between. */
  public @Nullable T next() {
    for (long slot; (slot = slots[cursor++ & (slots.length - 1)]) != 0; ) {
      if ((int) (slot >> 32) == sought) {
        return members.get((int) slot - 1);
      }
    }
    return null;
  }

  /** If the heap is full, nothing changes. */
  public void add(T member, int hash) {
    if (2 * members.size() == slots.length) {
      long[] larger = new long[2 * slots.length];
      for (long slot : slots) {
        if (slot != 0) {
          place(slot, larger);
        }
      }
      slots = larger;
    }
    members.add(member);
    place((long) hash << 32 | members.size(), slots);
  }

  private static void place(long slot, long[] slots) {
    int mask = slots.length - 1;
    int at = spread((int) (slot >> 32)) & mask;
    while (slots[at] != 0) {
      at = (at + 1) & mask;
    }
    slots[at] = slot;
  }

  private static int spread(int hash) {
    return (int) (hash * 0x9e37_79b9_7f4a_7c15L >>> 32);
  }
}
