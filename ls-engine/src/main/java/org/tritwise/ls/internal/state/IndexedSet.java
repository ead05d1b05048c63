package org.tritwise.ls.internal.state;

/** A set of small numbers with constant-time addition, removal and access by index. */
public final class IndexedSet {
  private final int[] members;

  /** One more than a member's index, and zero for the others. */
  private final int[] places;

  private int size;

  IndexedSet(int bound, int capacity) {
    members = new int[capacity];
    places = new int[bound];
  }

  public int size() {
    return size;
  }

  public int get(int index) {
    return members[index];
  }

  /** Adds a number that is not a member, or removes one that is. Returns whether it now is one. */
  boolean toggle(int number) {
    int place = places[number];
    if (place == 0) {
      members[size++] = number;
      places[number] = size;
      return true;
    }
    int last = members[--size];
    members[place - 1] = last;
    places[last] = place;
    places[number] = 0;
    return false;
  }
}
