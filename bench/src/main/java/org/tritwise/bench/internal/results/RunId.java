package org.tritwise.bench.internal.results;

import it.unimi.dsi.fastutil.HashCommon;

/** What tells one run from the others of a batch. */
public record RunId(String file, String solver, long seed) {
  public RunId {
    file = Cells.printable(file);
  }

  /** Stands for the run in sets, so that their size does not depend on the length of names. */
  public long fingerprint() {
    return mix(mix(seed, file), solver);
  }

  /** Stands for the file alone. */
  public long fileFingerprint() {
    return mix(0, file);
  }

  /** The same for every contestant's run of this file and seed, on every machine. */
  public long taskFingerprint() {
    return mix(seed, file);
  }

  private static long mix(long start, String text) {
    long hash = HashCommon.murmurHash3(start + 1);
    for (int i = 0; i < text.length(); i++) {
      hash = HashCommon.murmurHash3(hash + text.charAt(i));
    }
    return hash;
  }
}
