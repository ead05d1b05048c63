package org.tritwise.bitblast.internal.util;

import java.util.Arrays;

/** A growing list of ints. Unlike a library's, it adds one small class to the JVM's start-up. */
public final class IntList {
  private static final int MAX_CAPACITY = 1 << 30;

  private int[] items = new int[8];
  private int size;

  /** A new length for an array that must hold more. Every index then stays far from overflow. */
  public static int grownCapacity(long needed) {
    if (needed > MAX_CAPACITY) {
      throw new OutOfMemoryError("the formula needs an array of " + needed + " elements");
    }
    return (int) Math.min(MAX_CAPACITY, needed + needed / 2 + 4);
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int item) {
    items[index] = item;
  }

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, grownCapacity(size + 1L));
    }
    items[size++] = item;
  }

  public int last() {
    return items[size - 1];
  }

  public int pop() {
    return items[--size];
  }

  public void clear() {
    size = 0;
  }

  public void truncate(int newSize) {
    size = newSize;
  }

  public void sort() {
    Arrays.sort(items, 0, size);
  }

  /** The backing array, valid until the next {@link #add}. */
  public int[] items() {
    return items;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
