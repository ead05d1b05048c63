package org.tritwise.portfolio;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.tritwise.ls.SearchOptions;
import org.tritwise.quantifiers.Instantiation;

/** Immutable settings of a {@link Solver}. */
public final class SolverOptions {
  private final Engine engine;
  private final ConstantBitSource constantBits;
  private final SearchOptions search;
  private final Schedule schedule;
  private final Instantiation instantiation;
  private final List<String> satCommand;
  private final Optional<Path> cnfFile;

  private SolverOptions(Builder builder) {
    engine = builder.engine;
    constantBits = builder.constantBits;
    search = builder.search;
    schedule = builder.schedule;
    instantiation = builder.instantiation;
    satCommand = builder.satCommand;
    cnfFile = builder.cnfFile;
  }

  /** A builder that starts with the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts with these options. */
  public Builder toBuilder() {
    Builder builder = builder().engine(engine).constantBits(constantBits).search(search);
    builder.cnfFile = cnfFile;
    return builder.schedule(schedule).instantiation(instantiation).satCommand(satCommand);
  }

  /** For the many small queries about quantifiers: complete, on one thread, and writing nothing. */
  SolverOptions forGroundQueries() {
    Builder builder = toBuilder().search(search.toBuilder().threads(1).build());
    builder.cnfFile = Optional.empty();
    return builder.engine(engine == Engine.LOCAL_SEARCH ? Engine.PORTFOLIO : engine).build();
  }

  /** How quantifiers are instantiated. */
  public Instantiation instantiation() {
    return instantiation;
  }

  /** How the portfolio divides its work. */
  public Schedule schedule() {
    return schedule;
  }

  /** The outside SAT solver and its first arguments; empty for the built-in one. */
  public List<String> satCommand() {
    return satCommand;
  }

  /** Where each check writes its CNF, if anywhere. */
  public Optional<Path> cnfFile() {
    return cnfFile;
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

    private Schedule schedule = Schedule.ALTERNATING;
    private Instantiation instantiation = Instantiation.AUTO;
    private List<String> satCommand = List.of();
    private Optional<Path> cnfFile = Optional.empty();

    private Builder() {}

    /** Sets how quantifiers are instantiated; the default is {@link Instantiation#AUTO}. */
    public Builder instantiation(Instantiation instantiation) {
      this.instantiation = Objects.requireNonNull(instantiation);
      return this;
    }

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

    /** Selects how the portfolio divides its work. */
    public Builder schedule(Schedule schedule) {
      this.schedule = Objects.requireNonNull(schedule);
      return this;
    }

    /**
     * Uses another program as the SAT solver. It gets a DIMACS file as its last argument, and must
     * print the {@code s} and {@code v} lines of the SAT competition. Its models are checked, and
     * its unsat is trusted. It cannot take turns, so on one thread the schedule is {@link
     * Schedule#PAPER}.
     */
    public Builder satCommand(List<String> programAndArguments) {
      satCommand = List.copyOf(programAndArguments);
      return this;
    }

    /** Makes each check replace the file by the CNF of its simplified formula, in DIMACS. */
    public Builder cnfFile(Path file) {
      cnfFile = Optional.of(file);
      return this;
    }

    /** The options as they are set now. */
    public SolverOptions build() {
      return new SolverOptions(this);
    }
  }
}
