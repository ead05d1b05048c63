package org.tritwise.bitblast.internal.sat;

/** Takes the steps of a DRAT proof. Every added clause follows by unit propagation. */
interface Proof {
  void add(int[] literals, int from, int size);

  void delete(int[] literals, int from, int size);
}
