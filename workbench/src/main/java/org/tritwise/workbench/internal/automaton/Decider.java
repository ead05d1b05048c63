package org.tritwise.workbench.internal.automaton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.tritwise.core.Op;
import org.tritwise.core.internal.engine.Meter;
import org.tritwise.workbench.internal.expr.Expr;

/**
 * Finds the widths at which formulas from an {@link Abstraction} have a model. Each formula becomes
 * a minimal automaton of its models at all widths; connectives are products, and quantifiers are
 * projections.
 */
public final class Decider {
  private final Meter meter;
  private final Map<Expr, Integer> tracks = new HashMap<>();

  /** For a formula its models; for a guessed word, the right guesses; nothing for other words. */
  private final Map<Expr, Automaton> automata = new HashMap<>();

  private final Automaton always = Automaton.lengthAtLeast(0);

  public Decider(Meter meter) {
    this.meter = meter;
  }

  /**
   * The least width from {@code least} on at which all the formulas hold together, or 0 for none.
   *
   * @throws TooLarge if an automaton outgrows its limits
   */
  public int leastWidthWithModel(List<Expr> formulas, int least) {
    List<Automaton> parts = new ArrayList<>();
    for (Expr conjunct : conjuncts(formulas, meter)) {
      parts.add(conjunct.fold(automata, meter, this::build));
    }
    for (int track = cheapestTrack(parts); track >= 0; track = cheapestTrack(parts)) {
      List<Automaton> readers = new ArrayList<>();
      List<Automaton> others = new ArrayList<>();
      for (Automaton part : parts) {
        meter.tick(part.size());
        (part.tracks().get(track) ? readers : others).add(part);
      }
      parts = others;
      Automaton joined = Projection.exists(track, conjunction(readers), meter);
      if (joined.tracks().isEmpty() && joined.shortestAccepted(least) == 0) {
        return 0;
      }
      parts.add(joined);
    }
    return conjunction(parts).shortestAccepted(least);
  }

  /** The formulas with their outermost conjunctions taken apart. */
  public static Set<Expr> conjuncts(List<Expr> formulas, Meter meter) {
    Set<Expr> seen = new LinkedHashSet<>();
    ArrayDeque<Expr> pending = new ArrayDeque<>(formulas);
    while (!pending.isEmpty()) {
      meter.tick(4);
      Expr next = pending.pop();
      if (seen.add(next) && next.is(Op.AND)) {
        pending.addAll(next.operands());
      }
    }
    seen.removeIf(formula -> formula.is(Op.AND));
    return seen;
  }

  /** The track whose readers have the fewest tracks between them, or -1 if none is left. */
  private int cheapestTrack(List<Automaton> parts) {
    Map<Integer, BitSet> neighbours = new HashMap<>();
    for (Automaton part : parts) {
      meter.tick(16 + part.size());
      BitSet read = part.tracks();
      read.stream()
          .forEach(track -> neighbours.computeIfAbsent(track, key -> new BitSet()).or(read));
    }
    return neighbours.entrySet().stream()
        .min(Comparator.comparingInt(entry -> entry.getValue().cardinality()))
        .map(Map.Entry::getKey)
        .orElse(-1);
  }

  private Automaton conjunction(List<Automaton> parts) {
    return parts.stream()
        .sorted(Comparator.comparingInt(Automaton::size))
        .reduce(this::and)
        .orElse(always);
  }

  private Automaton build(Expr expr, List<Automaton> operands) {
    meter.tick(8);
    if (!expr.isFormula()) {
      return definition(expr, operands);
    }
    return switch (expr.op()) {
      case CONSTANT -> expr.isInteger(1) ? always : always.complement();
      case VARIABLE -> Automaton.flag(track(expr));
      case NOT -> operands.get(0).complement();
      case AND -> and(operands.get(0), operands.get(1));
      case XOR -> Product.xor(operands.get(0), operands.get(1), meter);
      case ITE -> choice(operands.get(0), operands.get(1), operands.get(2));
      case FORALL ->
          Projection.exists(track(expr.operand(0)), operands.get(1).complement(), meter)
              .complement();
      case EQ -> atom(expr, atoms -> atoms.equal(expr.operand(0), expr.operand(1)));
      case ULT ->
          atom(expr, atoms -> atoms.notNegative(expr.operand(1), 1, expr.operand(0), -1, -1));
      default -> throw new AssertionError(expr.op());
    };
  }

  private Automaton definition(Expr word, List<Automaton> operands) {
    return switch (word.op()) {
      case ITE ->
          choice(
              operands.get(0),
              atom(word, atoms -> atoms.equal(word, word.operand(1))),
              atom(word, atoms -> atoms.equal(word, word.operand(2))));
      case LSHR -> quotient(word, 1 << word.operand(1).integer().intValueExact());
      case UDIV -> quotient(word, word.operand(1).integer().intValueExact());
      case UREM -> throw new TooLarge(); // left only where its polynomial was too large
      default -> always;
    };
  }

  /** q is x ÷ d exactly if 0 ≤ x - d·q ≤ d - 1. */
  private Automaton quotient(Expr q, int d) {
    Expr x = q.operand(0);
    return and(
        atom(q, atoms -> atoms.notNegative(x, 1, q, -d, 0)),
        atom(q, atoms -> atoms.notNegative(x, -1, q, d, d - 1)));
  }

  /** Builds an atom, and removes the tracks of the words that it guessed, all but {@code own}. */
  private Automaton atom(Expr own, Function<Atoms, Automaton> builder) {
    SortedSet<Expr> guessed = new TreeSet<>();
    Automaton result = builder.apply(new Atoms(this::track, guessed, meter));
    guessed.remove(own);
    for (Expr word : guessed) {
      Automaton defined = and(result, Objects.requireNonNull(automata.get(word)));
      result = Projection.exists(track(word), defined, meter);
    }
    return result;
  }

  private Automaton choice(Automaton condition, Automaton then, Automaton otherwise) {
    return and(
        and(condition, then.complement()).complement(),
        and(condition.complement(), otherwise.complement()).complement());
  }

  private Automaton and(Automaton a, Automaton b) {
    return Product.and(a, b, meter);
  }

  private int track(Expr word) {
    int track = tracks.computeIfAbsent(word, key -> tracks.size());
    if (track >= Diagrams.MAX_TRACKS) {
      throw new TooLarge();
    }
    return track;
  }
}
