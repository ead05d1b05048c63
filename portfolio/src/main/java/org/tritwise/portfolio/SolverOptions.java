package org.tritwise.portfolio;

import java.util.Objects;
import org.tritwise.ls.SearchOptions;

/** Immutable settings of a {@link Solver}. */
public final class SolverOptions {
  private final Engine engine;
  private final ConstantBitSource constantBits;
  private final SearchOptions search;

  private SolverOptions(Builder builder) {
    engine = builder.engine;
    constantBits = builder.constantBits;
    search = builder.search;
  }

  /** A builder that starts with the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** How formulas are decided. */
  public Engine engine() {
    return engine;
  }

  /** Where the local search gets its constant bits. */
  public ConstantBitSource constantBits() {
    return constantBits;
  }

  /** The settings of the local search. Their seed is the SAT solver's too. */
  public SearchOptions search() {
    return search;
  }

  /** Collects settings. */
  public static final class Builder {
    private Engine engine = Engine.PORTFOLIO;
    private ConstantBitSource constantBits = ConstantBitSource.WORD_LEVEL;
    private SearchOptions search = SearchOptions.builder().build();

    private Builder() {}

    /** Selects how formulas are decided. */
    public Builder engine(Engine engine) {
      this.engine = Objects.requireNonNull(engine);
      return this;
    }

    /** Selects where the local search gets its constant bits. */
    public Builder constantBits(ConstantBitSource constantBits) {
      this.constantBits = Objects.requireNonNull(constantBits);
      return this;
    }

    /** Sets the seed, the variant of the local search and the threads. */
    public Builder search(SearchOptions search) {
      this.search = Objects.requireNonNull(search);
      return this;
    }

    /** The options as they are set now. */
    public SolverOptions build() {
      return new SolverOptions(this);
    }
  }
}
