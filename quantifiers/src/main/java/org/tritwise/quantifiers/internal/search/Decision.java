package org.tritwise.quantifiers.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Answer;
import org.tritwise.core.BitVector;
import org.tritwise.core.Budget;
import org.tritwise.core.Model;
import org.tritwise.core.Op;
import org.tritwise.core.Result;
import org.tritwise.core.Stage;
import org.tritwise.core.Term;
import org.tritwise.core.UnknownReason;
import org.tritwise.core.internal.check.Check;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.Assignment;
import org.tritwise.core.internal.node.Node;
import org.tritwise.quantifiers.Instantiation;
import org.tritwise.quantifiers.internal.formula.Formulas;
import org.tritwise.quantifiers.internal.select.Choices;
import org.tritwise.quantifiers.internal.select.Selector;
import org.tritwise.quantifiers.internal.translate.QuantifierLowering;

/** Decides assertions with quantifiers, by refinement loops that take turns. */
public final class Decision {
  private static final long FIRST_TURN = 1000;
  private static final long MAX_TURN = 1L << 40;

  private final List<Term> assertions;
  private final Meter meter;
  private final Formulas formulas;
  private final QuantifierLowering lowering;
  private final Ground ground;
  private final SplittableRandom random;
  private final Set<Node> refuted = new HashSet<>();

  /** A loop that is started at its first turn. One on the negation can only show unsat. */
  private final class Lane {
    private final Strategy strategy;
    private final boolean negated;
    private @Nullable Refinement loop;
    private long debt;

    Lane(Selector selector, boolean matches, boolean negated) {
      strategy =
          new Strategy(
              formulas, ground, selector, matches, new Choices(formulas), random.split(), refuted);
      this.negated = negated;
    }

    Refinement loop(Node formula) {
      if (loop == null) {
        loop =
            new Refinement(
                strategy,
                negated
                    ? formulas
                        .rewriter()
                        .not(formulas.exists(formulas.freeVariables(formula), formula))
                    : formula);
      }
      return loop;
    }
  }

  private Decision(
      List<Term> assertions,
      Instantiation instantiation,
      long seed,
      Supplier<GroundSolver> solvers,
      Meter meter) {
    this.assertions = assertions;
    this.meter = meter;
    boolean auto = instantiation == Instantiation.AUTO;
    formulas = new Formulas(meter, auto);
    lowering = new QuantifierLowering(formulas, auto || instantiation == Instantiation.KEEP);
    ground = new Ground(solvers, formulas);
    random = new SplittableRandom(seed);
  }

  /** The model of a sat result gives values to the free variables. */
  public static Result run(
      List<Term> assertions,
      Instantiation instantiation,
      long seed,
      Supplier<GroundSolver> solvers,
      Budget budget) {
    Meter meter = new Meter(budget);
    try {
      return new Decision(assertions, instantiation, seed, solvers, meter).decide(instantiation);
    } catch (BudgetSpent | OutOfMemoryError stop) {
      return Check.stopped(stop, meter);
    }
  }

  private Result decide(Instantiation instantiation) {
    Node formula = formulas.rewriter().bool(true);
    for (Term assertion : assertions) {
      formula = formulas.rewriter().and(formula, lowering.lower(assertion));
    }
    List<Lane> lanes = new ArrayList<>(lanes(instantiation));
    for (long turn = lanes.size() == 1 ? MAX_TURN : FIRST_TURN;
        ;
        turn = Math.min(turn + turn / 2, MAX_TURN)) {
      for (Lane lane : List.copyOf(lanes)) {
        ground.startTurn(turn - lane.debt);
        Answer answer = lane.loop(formula).advance();
        lane.debt = -ground.effortLeft();
        if (answer == (lane.negated ? Answer.SAT : Answer.UNSAT)) {
          return Result.unsat(Stage.INSTANTIATION, meter.counts());
        } else if (answer == Answer.SAT) {
          Model model = checkedModel(formula, lane.loop(formula).candidate());
          return Result.sat(model, Stage.INSTANTIATION, meter.counts());
        } else if (answer == Answer.UNSAT) {
          lanes.remove(lane);
        }
      }
    }
  }

  private List<Lane> lanes(Instantiation instantiation) {
    return switch (instantiation) {
      case AUTO ->
          List.of(
              new Lane(Selector.BOUNDS, false, false),
              new Lane(Selector.EQUATIONS, true, false),
              new Lane(Selector.VALUES, false, false),
              new Lane(Selector.KEEP, false, false));
      case MODEL -> List.of(new Lane(Selector.VALUES, false, false));
      case KEEP -> List.of(new Lane(Selector.KEEP, false, false));
      case SLACK -> List.of(new Lane(Selector.SLACK, false, false));
      case BOUNDARY -> List.of(new Lane(Selector.BOUNDARY, false, false));
    };
  }

  private Model checkedModel(Node formula, Assignment candidate) {
    Set<Node> free = formulas.freeVariables(formula);
    Map<Term, BitVector> values = new LinkedHashMap<>();
    lowering
        .variables()
        .forEach(
            (term, node) -> {
              if (free.contains(node)) {
                values.put(term, candidate.valueOf(node));
              }
            });
    Model model = Model.of(values);
    if (!model
        .satisfiesAll(evaluableParts(), meter.budget())
        .orElseThrow(
            () -> new BudgetSpent(meter.budget().stopReason().orElse(UnknownReason.CANCELLED)))) {
      throw new IllegalStateException("internal error: a model failed its check and is withheld");
    }
    return model;
  }

  /** The conjuncts without quantifiers, and the bodies of universal ones, which hold anywhere. */
  private List<Term> evaluableParts() {
    List<Term> parts = new ArrayList<>();
    Set<Term> seen = new HashSet<>();
    ArrayDeque<Term> pending = new ArrayDeque<>(assertions);
    while (!pending.isEmpty()) {
      meter.tick(8);
      Term term = pending.pop();
      if (!seen.add(term)) {
        continue;
      }
      if (!term.hasQuantifier()) {
        parts.add(term);
      } else if (term.op() == Op.FORALL) {
        pending.push(term.operand(term.arity() - 1));
      }
      for (int i = 0; term.hasQuantifier() && term.op() == Op.AND && i < term.arity(); i++) {
        pending.push(term.operand(i));
      }
    }
    return parts;
  }
}
