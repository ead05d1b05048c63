package org.tritwise.core.internal.util;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds members by their hash; the caller tells which of them it wants. A slot packs a hash with a
 * position, so probing and growing touch no object, and the collector sees references appended in
 * order instead of scattered over a large array. A large index is in parts that grow one at a time,
 * so that no addition keeps a budget waiting.
 */
public final class HashIndex<T> {
  private static final int PAGE_BITS = 14;
  private static final int PART_BITS = 6;
  private static final int MOST_SLOTS_UNDIVIDED = 1 << 18;

  private final List<List<T>> pages = new ArrayList<>();
  private int size;
  private long[][] parts = {new long[128]};
  private int[] partSizes = new int[1];
  private int sought;
  private int cursor;

  public int size() {
    return size;
  }

  /** The member that was added at that position, counted from 0. */
  public T get(int position) {
    return pages.get(position >> PAGE_BITS).get(position & ((1 << PAGE_BITS) - 1));
  }

  /** A member with the hash, if there is one; {@link #next} gives the others. */
  public @Nullable T first(int hash) {
    sought = spread(hash);
    cursor = sought;
    return next();
  }

  /** Another member with the hash that {@link #first} got. Nothing may be added in between. */
  public @Nullable T next() {
    long[] slots = parts[partOf(sought, parts.length)];
    for (long slot; (slot = slots[cursor++ & (slots.length - 1)]) != 0; ) {
      if ((int) (slot >> 32) == sought) {
        return get((int) slot - 1);
      }
    }
    return null;
  }

  /** If the heap is full, no member is added or lost. */
  public void add(T member, int hash) {
    if (parts.length == 1 && 2 * size == MOST_SLOTS_UNDIVIDED) {
      divide();
    }
    int spread = spread(hash);
    int part = partOf(spread, parts.length);
    makeRoom(parts, partSizes, part);
    if (size >> PAGE_BITS == pages.size()) {
      pages.add(size == 0 ? new ArrayList<>() : new ArrayList<>(1 << PAGE_BITS));
    }
    pages.get(size >> PAGE_BITS).add(member);
    place((long) spread << 32 | ++size, parts[part]);
    partSizes[part]++;
  }

  private void divide() {
    long[][] divided = new long[1 << PART_BITS][2 * MOST_SLOTS_UNDIVIDED >> PART_BITS];
    int[] sizes = new int[divided.length];
    for (long slot : parts[0]) {
      if (slot != 0) {
        int part = partOf((int) (slot >> 32), divided.length);
        makeRoom(divided, sizes, part);
        place(slot, divided[part]);
        sizes[part]++;
      }
    }
    parts = divided;
    partSizes = sizes;
  }

  private static void makeRoom(long[][] parts, int[] sizes, int part) {
    if (2 * sizes[part] == parts[part].length) {
      long[] larger = new long[2 * parts[part].length];
      for (long slot : parts[part]) {
        if (slot != 0) {
          place(slot, larger);
        }
      }
      parts[part] = larger;
    }
  }

  private static void place(long slot, long[] slots) {
    int mask = slots.length - 1;
    int at = (int) (slot >> 32) & mask;
    while (slots[at] != 0) {
      at = (at + 1) & mask;
    }
    slots[at] = slot;
  }

  private static int partOf(int spread, int partCount) {
    return spread >>> -PART_BITS & (partCount - 1);
  }

  private static int spread(int hash) {
    return (int) (hash * 0x9e37_79b9_7f4a_7c15L >>> 32);
  }
}
