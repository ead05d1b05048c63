package org.tritwise.ls;

import java.util.Objects;

/** Immutable settings of the local search. */
public final class SearchOptions {
  /** The most threads that one search can use. */
  public static final int MAX_THREADS = 256;

  private final long seed;
  private final SearchConfig config;
  private final int threads;

  private SearchOptions(Builder builder) {
    seed = builder.seed;
    config = builder.config;
    threads = builder.threads;
  }

  /** A builder that starts with seed 0, the tuned configuration and one thread. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts with these options. */
  public Builder toBuilder() {
    return builder().seed(seed).config(config).threads(threads);
  }

  /** The seed of all random choices. */
  public long seed() {
    return seed;
  }

  /** The variant of the search. */
  public SearchConfig config() {
    return config;
  }

  /** The number of searches that run at once. */
  public int threads() {
    return threads;
  }

  /** Collects settings. */
  public static final class Builder {
    private long seed;
    private SearchConfig config = SearchConfig.TUNED;
    private int threads = 1;

    private Builder() {}

    /** On one thread, the same formula, seed and options give the same run. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Selects the variant of the search. */
    public Builder config(SearchConfig config) {
      this.config = Objects.requireNonNull(config);
      return this;
    }

    /**
     * Runs that many differently seeded searches, which share a budget's step counts. The first
     * model wins, so with more than one thread the model can differ between runs.
     *
     * @throws IllegalArgumentException unless the number is from 1 to {@link #MAX_THREADS}
     */
    public Builder threads(int threads) {
      if (threads < 1 || threads > MAX_THREADS) {
        throw new IllegalArgumentException(
            "the number of threads must be from 1 to " + MAX_THREADS + ", but is " + threads);
      }
      this.threads = threads;
      return this;
    }

    /** The options as they are set now. */
    public SearchOptions build() {
      return new SearchOptions(this);
    }
  }
}
