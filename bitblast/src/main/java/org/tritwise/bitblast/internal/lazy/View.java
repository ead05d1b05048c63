package org.tritwise.bitblast.internal.lazy;

/** How a lemma sees words: as themselves, which builds it, or as values, which evaluates it. */
interface View {
  int[] of(int[] word);
}
