package org.tritwise.workbench;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Budget;
import org.tritwise.workbench.internal.prove.Strategy;
import org.tritwise.workbench.internal.ufnia.OutsideSolver;

/** Proves or refutes {@link Claim}s. A prover is immutable, and any thread may use it. */
public final class Prover {
  private final @Nullable OutsideSolver outside;

  /** A prover that needs no other program. */
  public Prover() {
    outside = null;
  }

  private Prover(OutsideSolver outside) {
    this.outside = outside;
  }

  /**
   * A prover that hands what it cannot decide to a solver for UFNIA, such as z3 or cvc5, and trusts
   * its {@code unsat}. The script's file is added to the command. The modes take turns; with none
   * given, all four do.
   *
   * @throws IllegalArgumentException if the command is empty
   */
  public static Prover with(List<String> command, Axiomatisation... modes) {
    if (command.isEmpty()) {
      throw new IllegalArgumentException("the outside solver's command is empty");
    }
    Axiomatisation[] chosen = modes.length == 0 ? Axiomatisation.values() : modes;
    return new Prover(
        new OutsideSolver(
            List.copyOf(command), Arrays.stream(chosen).map(Axiomatisation::axioms).toList()));
  }

  /**
   * Decides the claim, or gives up when the methods, the memory or the budget's time run out, or
   * the budget is cancelled. The budget's step limits do not apply.
   *
   * @throws java.io.UncheckedIOException if the outside solver cannot be run or rejects its script
   */
  public Proof prove(Claim claim, Budget budget) {
    return new Proof(Strategy.run(claim.conjecture(), outside, budget), claim.readings());
  }
}
