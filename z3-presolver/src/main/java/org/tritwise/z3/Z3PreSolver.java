package org.tritwise.z3;

import com.microsoft.z3.BoolSort;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Model;
import com.microsoft.z3.Native;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import com.microsoft.z3.Z3Object;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.Result;
import org.tritwise.core.Term;
import org.tritwise.portfolio.PreSolver;

/**
 * Stands in front of a Z3 solver, and has its methods. Each check first looks briefly for a model,
 * and goes on to Z3 if it finds none, or if a formula has a quantifier or another theory. Z3's own
 * evaluator checks every model that is found here. After many checks in a row without one, it looks
 * less often until it finds one again.
 *
 * <p>Make every change to the assertions through this object: Z3 does not tell what a solver holds
 * once it has preprocessed it, nor which assertions it tracks. Parameters, cores, proofs and
 * statistics are those of the wrapped solver. Like Z3's objects, this is for one thread at a time.
 */
public final class Z3PreSolver {
  /** The sizes of the stack of formulas and of the host's, which lacks the tracking constants. */
  private record Scope(int formulas, int given) {}

  private final Context context;
  private final Solver host;
  private final PreSolver preSolver = new PreSolver();
  private final BackOff backOff = new BackOff();
  private final Formulas formulas;
  private final ArrayDeque<Scope> scopes = new ArrayDeque<>();
  private int given;

  /** The model of the last check, if that was answered here. */
  private @Nullable Model found;

  /**
   * Wraps a solver of the context.
   *
   * @throws IllegalArgumentException if the solver already has an assertion or a scope
   */
  public Z3PreSolver(Context context, Solver host) {
    if (host.getNumAssertions() > 0 || host.getNumScopes() > 0) {
      throw new IllegalArgumentException("wrap an empty solver, and assert through the wrapper");
    }
    this.context = context;
    this.host = host;
    this.formulas = new Formulas(context);
  }

  /** Asserts formulas in the current scope. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final void add(Expr<BoolSort>... constraints) {
    host.add(constraints);
    for (Expr<BoolSort> constraint : constraints) {
      formulas.add(constraint);
    }
    given += constraints.length;
  }

  /** Asserts a formula that the wrapped solver's cores name by a Boolean constant. */
  public void assertAndTrack(Expr<BoolSort> constraint, Expr<BoolSort> name) {
    host.assertAndTrack(constraint, name);
    formulas.add(constraint);
    formulas.add(name);
    given++;
  }

  /** Opens a scope. */
  public void push() {
    host.push();
    scopes.push(new Scope(formulas.size(), given));
  }

  /** Closes the latest scope. */
  public void pop() {
    pop(1);
  }

  /** Closes that many scopes; Z3 throws if there are fewer. */
  public void pop(int count) {
    host.pop(count);
    for (int i = 0; i < count; i++) {
      Scope scope = scopes.pop();
      formulas.dropFrom(scope.formulas());
      given = scope.given();
    }
  }

  /** Drops all assertions and scopes. */
  public void reset() {
    host.reset();
    scopes.clear();
    formulas.dropFrom(0);
    given = 0;
    found = null;
  }

  /** Decides the assertions together with formulas that hold for this check only. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final Status check(Expr<BoolSort>... assumptions) {
    found = null;
    if (backOff.takeTurn()) {
      found = searchAssuming(assumptions);
      backOff.note(found != null);
    }

    if (found != null) {
      return Status.SATISFIABLE;
    }
    return assumptions.length == 0 ? host.check() : host.check(assumptions);
  }

  /** Whether the last check was answered without the wrapped solver. */
  public boolean wasPreSolved() {
    return found != null;
  }

  /** The model of the last check, from whichever side answered; Z3 throws if it has none. */
  public Model getModel() {
    return found != null ? found : host.getModel();
  }

  private @Nullable Model searchAssuming(Expr<BoolSort>[] assumptions) {
    int asserted = formulas.size();
    try {
      for (Expr<BoolSort> assumption : assumptions) {
        formulas.add(assumption);
      }
      return search();
    } finally {
      formulas.dropFrom(asserted);
    }
  }

  private @Nullable Model search() {
    Optional<List<Term>> problem = formulas.translated();
    if (problem.isEmpty()) {
      return null;
    }
    Result result = preSolver.solve(problem.get(), Budget.unlimited()).result();
    // An assertion that was made behind our back is one that the model might not satisfy.
    if (!result.isSat() || host.getNumAssertions() > given) {
      return null;
    }
    Model model = asZ3Model(result.model());
    for (Expr<?> formula : formulas.originals()) {
      if (!model.eval(formula, true).isTrue()) {
        return null;
      }
    }
    return model;
  }

  private Model asZ3Model(org.tritwise.core.Model values) {
    // Z3's Java API makes a model in no other way than by solving.
    Solver trivial = context.mkSolver(context.skip());
    trivial.check();
    Model model = trivial.getModel();
    long address = Z3Object.arrayToNative(new Z3Object[] {model})[0];
    for (Map.Entry<Long, Term> variable : formulas.variables().entrySet()) {
      BitVector value = values.valueOf(variable.getValue());
      Expr<?> constant =
          variable.getValue().sort().isBool()
              ? context.mkBool(value.bit(0))
              : context.mkBV(value.toBigInteger().toString(), value.width());
      long declaration = Native.getAppDecl(context.nCtx(), variable.getKey());
      Native.addConstInterp(context.nCtx(), address, declaration, context.unwrapAST(constant));
    }
    return model;
  }
}
