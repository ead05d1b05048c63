package org.tritwise.workbench.internal.prove;

import static org.tritwise.workbench.internal.expr.SymbolicWidth.K;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.tritwise.core.Op;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.workbench.internal.enumerate.Candidate;
import org.tritwise.workbench.internal.enumerate.Enumerator;
import org.tritwise.workbench.internal.enumerate.Point;
import org.tritwise.workbench.internal.expr.Algebra;
import org.tritwise.workbench.internal.expr.Expansion;
import org.tritwise.workbench.internal.expr.Expr;
import org.tritwise.workbench.internal.expr.Landmark;
import org.tritwise.workbench.internal.expr.Program;

/**
 * Chooses terms to instantiate universal quantifiers with: a few that between them exclude every
 * sampled model of the rest of the formula. They are only a guess, which a proof must bear out.
 */
final class Witnesses {
  private static final int DRAWS = 60_000;
  private static final int MAX_SAMPLES = 1500;
  private static final int MAX_CANDIDATES = 6000;
  private static final int MAX_INSTANCES = 5;
  private static final int MAX_SIZE = 5;
  private static final List<Op> LINEAR = List.of(Op.BV_NOT, Op.BV_AND, Op.BV_OR, Op.ADD, Op.SUB);

  private record Choice(Expr flag, Expr quantifier, Candidate term, BitSet excluded) {}

  private final Algebra f;
  private final Map<Expr, Expr> universals;
  private final Meter meter;
  private final List<Expr> inputs;
  private final List<Point> samples;

  Witnesses(Algebra algebra, Expr ground, Map<Expr, Expr> universals, Meter meter) {
    this.f = algebra;
    this.universals = universals;
    this.meter = meter;
    Set<Expr> variables = new LinkedHashSet<>(ground.freeVariables(meter));
    variables.addAll(universals.keySet());
    universals.values().forEach(quantifier -> variables.addAll(quantifier.freeVariables(meter)));
    inputs = List.copyOf(variables);
    samples = sample(new Program(ground, inputs, meter));
  }

  /** Sets of instances, each from larger terms or more operators than the last. */
  List<List<Expr>> covers() {
    List<List<Expr>> covers = new ArrayList<>();
    for (List<Op> operators : List.of(LINEAR, allOperators())) {
      Enumerator enumerator = new Enumerator(leaves(), operators, inputs, samples, meter);
      List<Choice> choices = new ArrayList<>();
      int fewest = MAX_INSTANCES + 1;
      for (int size = 1; size <= MAX_SIZE && fewest > 1; size++) {
        addChoices(enumerator.ofSize(size), choices);
        List<Expr> cover = cover(choices, fewest - 1);
        if (!cover.isEmpty()) {
          covers.add(cover);
          fewest = cover.size();
        }
      }
      if (fewest == 1) {
        break;
      }
    }
    return covers;
  }

  private List<Point> sample(Program ground) {
    SplittableRandom random = new SplittableRandom(0);
    Set<Point> models = new LinkedHashSet<>();
    for (int draw = 0; draw < DRAWS && models.size() < MAX_SAMPLES; draw++) {
      meter.tick((long) ground.size() + inputs.size());
      Point point = Point.random(Lemma.LEAST_WIDTH + draw % 3, inputs.size(), random);
      for (int i = 0; i < inputs.size(); i++) {
        point.inputs()[i] &= inputs.get(i).isFormula() ? 1 : -1;
      }
      if (ground.evaluate(point.width(), point.inputs()) == 1) {
        models.add(point);
      }
    }
    return List.copyOf(models);
  }

  private List<Expr> leaves() {
    Expr minimum = f.exprs().constant(Landmark.MINIMUM, K);
    Expr lastBit = f.make(Op.SUB, f.exprs().constant(Landmark.WIDTH, K), f.constant(1, minimum));
    List<Expr> leaves =
        new ArrayList<>(
            List.of(f.constant(0, minimum), f.constant(-1, minimum), f.constant(1, minimum)));
    inputs.stream().filter(input -> !input.isFormula()).forEach(leaves::add);
    leaves.addAll(List.of(minimum, f.complement(minimum), f.constant(2, minimum), lastBit));
    return leaves;
  }

  /** The linear operators, those that the bodies use, and their inverses. */
  private List<Op> allOperators() {
    Set<Op> operators = new LinkedHashSet<>(LINEAR);
    for (Expr quantifier : universals.values()) {
      for (Expr expr : quantifier.subterms(meter)) {
        switch (expr.op()) {
          case SHL, LSHR -> operators.addAll(List.of(Op.SHL, Op.LSHR));
          case MUL, UDIV, UREM -> operators.addAll(List.of(Op.MUL, Op.UDIV, Op.LSHR));
          default -> {}
        }
      }
    }
    return List.copyOf(operators);
  }

  private void addChoices(List<Candidate> terms, List<Choice> choices) {
    universals.forEach(
        (flag, quantifier) -> {
          if (!Grounding.isSampled(quantifier, meter)) {
            return;
          }
          List<Expr> withBound = new ArrayList<>(inputs);
          withBound.add(quantifier.operand(0));
          Program body = new Program(f.implies(flag, quantifier.operand(1)), withBound, meter);
          for (int i = 0; i < terms.size() && choices.size() < MAX_CANDIDATES; i++) {
            choices.add(new Choice(flag, quantifier, terms.get(i), excluded(body, terms.get(i))));
          }
        });
  }

  private BitSet excluded(Program body, Candidate term) {
    BitSet excluded = new BitSet();
    for (int i = 0; i < samples.size(); i++) {
      meter.tick((long) body.size() + inputs.size());
      int[] values = Arrays.copyOf(samples.get(i).inputs(), inputs.size() + 1);
      values[inputs.size()] = term.valueAt(i);
      excluded.set(i, body.evaluate(samples.get(i).width(), values) == 0);
    }
    return excluded;
  }

  /** A greedy cover with at most that many instances, or else none. */
  private List<Expr> cover(List<Choice> choices, int most) {
    BitSet left = new BitSet();
    left.set(0, samples.size());
    List<Expr> instances = new ArrayList<>();
    while (!left.isEmpty() && instances.size() < most && !choices.isEmpty()) {
      meter.tick(32L * choices.size());
      Choice best =
          choices.stream()
              .min(Comparator.comparingInt(choice -> remaining(left, choice)))
              .orElseThrow();
      left.andNot(best.excluded());
      Expr term = Expansion.of(best.term().expr(f.exprs()), f, meter);
      instances.add(Grounding.instance(f, best.flag(), best.quantifier(), term));
    }
    return left.isEmpty() ? instances : List.of();
  }

  private static int remaining(BitSet left, Choice choice) {
    BitSet rest = (BitSet) left.clone();
    rest.andNot(choice.excluded());
    return rest.cardinality();
  }
}
