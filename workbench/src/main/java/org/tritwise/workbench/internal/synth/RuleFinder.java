package org.tritwise.workbench.internal.synth;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tritwise.core.Answer;
import org.tritwise.core.Budget;
import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.core.internal.node.NodeTable;
import org.tritwise.core.internal.rewrite.Rewriter;
import org.tritwise.core.internal.simplify.Lowering;
import org.tritwise.portfolio.Solver;
import org.tritwise.workbench.internal.enumerate.Candidate;
import org.tritwise.workbench.internal.enumerate.Point;
import org.tritwise.workbench.internal.expr.Expr;
import org.tritwise.workbench.internal.expr.Program;

/**
 * Compares the rewriter's normal forms with the behaviour of enumerated terms. Equal terms with
 * different forms are a missing rule, and different terms with one form are a fault. Larger terms
 * are built from one member of each class, so a missing rule is not listed again in every context.
 */
public final class RuleFinder {
  /** A rule must hold at samples of other widths too, which weeds out the accidents of one. */
  private static final int OTHER_SAMPLES = 1024;

  /** It is incomplete if time or memory ran out. */
  public record Totals(int terms, int missing, int wrong, boolean isComplete) {}

  private final Universe universe;
  private final Function<Term, Object> normalForm;
  private final Meter meter;
  private final Consumer<String> lines;
  private final Map<Object, Candidate> firstWithForm = new HashMap<>();

  private final List<Point> otherPoints = new ArrayList<>();
  private int terms;
  private int missing;
  private int wrong;

  RuleFinder(
      Grammar grammar,
      int width,
      Function<Term, Object> normalForm,
      Budget budget,
      Consumer<String> lines) {
    this.meter = new Meter(budget);
    this.universe = new Universe(grammar, width, meter);
    this.normalForm = normalForm;

    this.lines = lines;
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < OTHER_SAMPLES; i++) {
      otherPoints.add(Point.random(5 + 4 * i / OTHER_SAMPLES, universe.variables.size(), random));
    }
  }

  /** Gives a line for each finding among the terms of up to that size. */
  public static Totals run(
      Grammar grammar, int width, int size, Budget budget, Consumer<String> lines) {
    Meter meter = new Meter(budget);
    Lowering lowering = new Lowering(new Rewriter(new NodeTable(), meter), meter);
    return new RuleFinder(grammar, width, lowering::lower, budget, lines).upTo(size);
  }

  Totals upTo(int size) {
    universe.enumerator.listen(this::examine);
    try {
      universe.enumerator.ofSize(size);
      return new Totals(terms, missing, wrong, !universe.enumerator.isFull());
    } catch (BudgetSpent | OutOfMemoryError e) {
      return new Totals(terms, missing, wrong, false);
    }
  }

  private void examine(Candidate candidate, Candidate first) {
    terms++;
    Term term = universe.term(candidate);
    Object form = normalForm.apply(term);
    Candidate earlier = firstWithForm.putIfAbsent(form, candidate);
    if (earlier != null
        && !earlier.equals(candidate)
        && earlier.isFormula() == candidate.isFormula()) {
      wrong++;
      lines.accept(
          "wrong (= "
              + term
              + " "
              + universe.term(earlier)
              + ") fails for "
              + difference(candidate, earlier));
    } else if (earlier == null
        && !term.equals(universe.term(first))
        && areEqual(candidate, first)) {
      missing++;
      lines.accept("missing (= " + term + " " + universe.term(first) + ")");
    }
  }

  private String difference(Candidate a, Candidate b) {
    int point = 0;
    while (a.valueAt(point) == b.valueAt(point)) {
      point++;
    }
    return universe.points.get(point).describe(universe.variables);
  }

  private boolean areEqual(Candidate a, Candidate b) {
    Expr equation = universe.exprs.apply(Op.EQ, a.expr(universe.exprs), b.expr(universe.exprs));
    Program program = new Program(equation, universe.variables, meter);
    if (!otherPoints.stream()
        .allMatch(point -> program.evaluate(point.width(), point.inputs()) == 1)) {
      return false;
    }
    if (universe.isExhaustive()) {
      return true;
    }
    Solver solver = new Solver();
    solver.add(universe.instance.terms().not(universe.instance.of(equation)));
    return solver.check(meter.budget()).answer() == Answer.UNSAT;
  }
}
