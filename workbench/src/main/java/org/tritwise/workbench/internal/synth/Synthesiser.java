package org.tritwise.workbench.internal.synth;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.Budget;
import org.tritwise.core.Op;
import org.tritwise.core.internal.engine.BudgetSpent;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.workbench.internal.enumerate.Candidate;
import org.tritwise.workbench.internal.enumerate.Enumerator;
import org.tritwise.workbench.internal.enumerate.Point;
import org.tritwise.workbench.internal.expr.Expr;
import org.tritwise.workbench.internal.expr.Exprs;
import org.tritwise.workbench.internal.expr.Generalisation;
import org.tritwise.workbench.internal.expr.Instance;
import org.tritwise.workbench.internal.expr.Program;
import org.tritwise.workbench.internal.prove.Outcome;
import org.tritwise.workbench.internal.prove.Strategy;

/**
 * Finds a condition or an inverse for a literal. Candidates must fit a sample of points, most of
 * them at width 4. Each is then checked at every point of the other small widths, and the points
 * where it fails join the sample. The prover has the last word. For one thread.
 */
public final class Synthesiser {
  private static final int POINTS_AT_SEARCH_WIDTH = 256;
  private static final int POINTS_AT_OTHER_WIDTHS = 24;
  private static final int COUNTEREXAMPLES = 32;

  /** Bounds on the size of a term or atom, and on the atoms in a decision list. */
  private record Stage(int size, int atoms, boolean splitsCases) {}

  /** Every grammar has a turn at each stage, so that simple solutions come first. */
  private static final List<Stage> STAGES =
      List.of(
          new Stage(7, 2, false),
          new Stage(7, 4, false),
          new Stage(6, 3, true),
          new Stage(10, 4, false));

  /** The solution in SMT-LIB at width 4, and what is known about other widths. */
  public record Solution(
      String text, Grammar grammar, String grounds, List<String> readings, int rejected) {
    @Override
    public String toString() {
      return text
          + "\n"
          + grounds
          + "\ngrammar: "
          + grammar.name()
          + "; rejected candidates: "
          + rejected
          + "\n"
          + Generalisation.list(readings);
    }
  }

  private final Specification specification;
  private final Goal goal;
  private final List<Point> points = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(0);
  private int rejected;

  /**
   * Reads the literal, which is over x, s and t of 4 bits.
   *
   * @throws IllegalArgumentException if it is faulty
   */
  public Synthesiser(String literal, Goal goal) {
    this.specification = new Specification(literal, goal);
    this.goal = goal;
  }

  /** Empty if the grammars or the budget run out. */
  public Optional<Solution> solve(List<Grammar> grammars, Budget budget) {
    Meter meter = new Meter(budget);
    try {
      sample(meter);
      // A term has no connectives to vary.
      for (Stage stage :
          goal == Goal.INVERSE ? List.of(STAGES.get(0), STAGES.get(STAGES.size() - 1)) : STAGES) {
        for (Grammar grammar : grammars) {
          Solution found = search(grammar, stage, meter);
          if (found != null) {
            return Optional.of(found);
          }
        }
      }
      return Optional.empty();
    } catch (BudgetSpent | OutOfMemoryError e) {
      return Optional.empty();
    }
  }

  private static List<String> readings(Expr solution, Meter meter) {
    Instance instance = new Instance(Specification.WIDTH, meter);
    return solution.subterms(meter).stream()
        .filter(expr -> expr.is(Op.CONSTANT) && !expr.isFormula())
        .map(constant -> instance.of(constant) + " is " + Generalisation.describe(constant))
        .toList();
  }

  /** Where the literal is soluble at a width: s by row and t by column. */
  public boolean[][] conditionTable(int width) {
    Meter meter = new Meter(Budget.unlimited());
    boolean[][] table = new boolean[1 << width][1 << width];
    for (Point point : specification.allPoints(width, meter)) {
      table[point.inputs()[0]][point.inputs()[1]] = specification.isSoluble(point, meter);
    }
    return table;
  }

  private void sample(Meter meter) {
    for (int width = 1; width <= 6; width++) {
      int wanted = width == Specification.WIDTH ? POINTS_AT_SEARCH_WIDTH : POINTS_AT_OTHER_WIDTHS;
      List<Point> all = specification.allPoints(width, meter);
      points.addAll(balanced(all, wanted, meter));
    }
  }

  /** That many of the points at random, with soluble and insoluble ones in turn while both last. */
  private List<Point> balanced(List<Point> all, int wanted, Meter meter) {
    Collections.shuffle(all, new Random(random.nextLong()));
    List<List<Point>> sides = List.of(new ArrayList<>(), new ArrayList<>());
    all.forEach(point -> sides.get(specification.isSoluble(point, meter) ? 1 : 0).add(point));
    List<Point> chosen = new ArrayList<>();
    for (int i = 0; chosen.size() < Math.min(wanted, all.size()); i++) {
      if (i / 2 < sides.get(i % 2).size()) {
        chosen.add(sides.get(i % 2).get(i / 2));
      }
    }
    return chosen;
  }

  private @Nullable Solution search(Grammar grammar, Stage stage, Meter meter) {
    Round round = new Round(grammar, meter);
    for (int size = 1; size <= stage.size; ) {
      Expr candidate = goal == Goal.INVERSE ? round.term(size) : round.formula(size, stage);
      if (candidate != null && !isRight(candidate, meter)) {
        rejected++;
        round = new Round(grammar, meter);
        continue;
      }
      Solution solution = candidate == null ? null : confirmed(candidate, grammar, meter);
      if (solution != null) {
        return solution;
      }
      size++;
    }
    return null;
  }

  /** Null if the prover refutes the candidate, at a width too large for the sample. */
  private @Nullable Solution confirmed(Expr candidate, Grammar grammar, Meter meter) {
    Outcome outcome = Strategy.run(specification.correctnessOf(candidate), null, meter.budget());
    if (outcome.isRefuted()) {
      rejected++;
      return null;
    }
    int checked = specification.maxWidth();
    while (outcome.checkedWidths().contains(checked + 1)) {
      checked++;
    }
    // The solution stands even if the proof has used up the budget.
    Meter unlimited = new Meter(Budget.unlimited());
    String text = new Instance(Specification.WIDTH, unlimited).of(candidate).toString();
    String grounds =
        outcome.isProved() ? "proved for every width" : "checked at widths 1 to " + checked;
    return new Solution(text, grammar, grounds, readings(candidate, unlimited), rejected);
  }

  /** Adds counterexamples to the sample if it is not. */
  private boolean isRight(Expr candidate, Meter meter) {
    Program program = new Program(candidate, specification.inputs(), meter);
    List<Point> failures = new ArrayList<>();
    for (int width = 1; width <= specification.maxWidth() && failures.isEmpty(); width++) {
      for (Point point : specification.allPoints(width, meter)) {
        meter.tick(program.size());
        if (!specification.accepts(point, program.evaluate(width, point.inputs()), meter)) {
          failures.add(point);
        }
      }
    }
    points.addAll(balanced(failures, COUNTEREXAMPLES, meter));
    return failures.isEmpty();
  }

  /** The enumeration for the sample as it stands. */
  private final class Round {
    private final List<Point> sample;
    private final Enumerator enumerator;
    private final AtomPool atoms;
    private final long[] target;
    private final Meter meter;

    Round(Grammar grammar, Meter meter) {
      this.meter = meter;
      sample = balanced(new ArrayList<>(points), points.size(), meter);
      for (int i = 0; sample.size() % Long.SIZE != 0; i++) {
        sample.add(sample.get(i));
      }
      target = new long[sample.size() / Long.SIZE];
      for (int i = 0; i < sample.size(); i++) {
        target[i / Long.SIZE] |= specification.isSoluble(sample.get(i), meter) ? 1L << i : 0;
      }
      List<Op> operators =
          grammar.operators().stream().filter(op -> !Exprs.isPredicate(op)).toList();
      List<Expr> inputs = specification.inputs();
      enumerator =
          new Enumerator(
              grammar.leaves(inputs, specification.exprs()), operators, inputs, sample, meter);
      atoms =
          new AtomPool(enumerator, sample.stream().mapToInt(Point::width).toArray(), target, meter);
    }

    @Nullable Expr term(int size) {
      for (Candidate candidate : enumerator.ofSize(size)) {
        int fitted = 0;
        while (fitted < sample.size()
            && specification.accepts(sample.get(fitted), candidate.valueAt(fitted), meter)) {
          fitted++;
        }
        meter.tick(8L * fitted + 8);
        if (fitted == sample.size()) {
          return candidate.expr(specification.exprs());
        }
      }
      return null;
    }

    @Nullable Expr formula(int size, Stage stage) {
      Connectives connectives =
          new Connectives(atoms.upTo(size), target, specification.exprs(), meter);
      return stage.splitsCases
          ? connectives.caseSplit(stage.atoms)
          : connectives.decisionList(stage.atoms);
    }
  }
}
