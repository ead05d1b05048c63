package org.tritwise.bench.internal.results;

/** What the local search did in a run, summed over the checks of the script. */
public record Work(long moves, long propagations, long updates, long searchMicros) {
  public static final Work NONE = new Work(0, 0, 0, 0);

  public Work plus(Work other) {
    return new Work(
        moves + other.moves,
        propagations + other.propagations,
        updates + other.updates,
        searchMicros + other.searchMicros);
  }
}
