package org.tritwise.workbench.internal.automaton;

/** A map from longs other than zero to ints, without boxing. */
final class PairTable {
  static final int ABSENT = Integer.MIN_VALUE;

  private long[] keys = new long[16];
  private int[] values = new int[16];
  private int size;

  /** A key for any two ints but a pair of -1 and {@code Integer.MIN_VALUE}. */
  static long key(int a, int b) {
    return ((long) ~a << 32) | Integer.toUnsignedLong(b ^ Integer.MIN_VALUE);
  }

  int size() {
    return size;
  }

  int get(long key) {
    int slot = slot(key);
    return keys[slot] == 0 ? ABSENT : values[slot];
  }

  /** Adds a key that is absent. */
  void put(long key, int value) {
    if (2 * ++size > keys.length) {
      long[] oldKeys = keys;
      int[] oldValues = values;
      keys = new long[4 * oldKeys.length];
      values = new int[keys.length];
      for (int i = 0; i < oldKeys.length; i++) {
        if (oldKeys[i] != 0) {
          store(oldKeys[i], oldValues[i]);
        }
      }
    }
    store(key, value);
  }

  private void store(long key, int value) {
    int slot = slot(key);
    keys[slot] = key;
    values[slot] = value;
  }

  private int slot(long key) {
    int slot = (int) (((key ^ (key >>> 29)) * 0x9e37_79b9_7f4a_7c15L) >>> 36) & (keys.length - 1);
    while (keys[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }
}
