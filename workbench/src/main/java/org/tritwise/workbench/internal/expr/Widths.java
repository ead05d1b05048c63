package org.tritwise.workbench.internal.expr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.tritwise.core.Budget;
import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.internal.engine.Meter;

/**
 * Gives the variables and constants of a formula their symbolic widths. A constant takes that of
 * the terms that are written with as many bits, and stays fixed if there are none.
 */
public final class Widths {
  private final Map<Term, SymbolicWidth> ofVariable;
  private final Map<Integer, Set<SymbolicWidth>> ofBits = new HashMap<>();

  private Widths(Map<Term, SymbolicWidth> ofVariable) {
    this.ofVariable = ofVariable;
  }

  /** Whatever is written with that many bits has the width k. */
  public static Widths parameterAt(int bits) {
    Widths widths = new Widths(Map.of());
    widths.note(bits, SymbolicWidth.K);
    return widths;
  }

  /**
   * The formula's one width, or 1 if it has none. Beside a greater width, single bits are taken for
   * truth values and do not count.
   *
   * @throws IllegalArgumentException if the formula mixes widths
   */
  public static int onlyWidth(Term formula) {
    SortedSet<Integer> all = new TreeSet<>();
    Set<Op> mixing = new LinkedHashSet<>();
    for (Term term : subterms(formula)) {
      if (term.sort().width() > 1) {
        all.add(term.sort().width());
      }
      if (changesWidth(term)) {
        mixing.add(term.op());
      }
    }
    if (all.size() > 1 || !mixing.isEmpty()) {
      String cause =
          mixing.isEmpty()
              ? "has the widths " + all
              : "changes widths with " + mixing.iterator().next().symbol();
      throw new IllegalArgumentException(
          "unsupported mix of widths: the claim "
              + cause
              + ", but may use only one width, and single bits as truth values. The Java API takes a symbolic width for each variable");
    }
    return all.isEmpty() ? 1 : all.first();
  }

  /** The variables that are not listed keep their width. */
  public static Widths declared(Term formula, Map<Term, SymbolicWidth> ofVariable) {
    Widths widths = new Widths(ofVariable);
    List<Term> all = subterms(formula);
    Map<Term, SymbolicWidth> known = new HashMap<>();
    // Concatenations are made of narrower terms, whose widths are settled by then.
    all.sort(
        Comparator.comparingInt((Term term) -> term.sort().width())
            .thenComparing(term -> !setsWidth(term)));
    for (Term term : all) {
      if (term.sort().isBitVector()) {
        SymbolicWidth width = widths.infer(term, known);
        known.put(term, width);
        if (setsWidth(term) && term.sort().width() > (width.isFixed() ? 1 : 0)) {
          widths.note(term.sort().width(), width);
        }
      }
    }
    return widths;
  }

  /** Operands first. An interrupt ends the walk. */
  private static List<Term> subterms(Term formula) {
    Meter meter = new Meter(Budget.unlimited());
    List<Term> all = new ArrayList<>();
    formula.fold(
        new HashMap<>(),
        term -> {
          meter.tick(8);
          return all.add(term);
        });
    return all;
  }

  /** The width of what {@code bvcomp} gives: one bit, unless the claim is written at that width. */
  SymbolicWidth ofComparison() {
    return ofVariable.isEmpty() && ofBits.containsKey(1) ? SymbolicWidth.K : SymbolicWidth.BIT;
  }

  SymbolicWidth ofLeaf(Term leaf) {
    if (leaf.sort().isBool()) {
      return SymbolicWidth.NONE;
    }
    int bits = leaf.sort().width();
    if (leaf.op() == Op.VARIABLE && !ofVariable.isEmpty()) {
      return ofVariable.getOrDefault(leaf, SymbolicWidth.fixed(bits));
    }
    Set<SymbolicWidth> candidates = ofBits.getOrDefault(bits, Set.of(SymbolicWidth.fixed(bits)));
    if (candidates.size() > 1) {
      throw new IllegalArgumentException(
          "the constant "
              + leaf
              + " could have any of the widths "
              + candidates
              + ": write those with different numbers of bits");
    }
    return candidates.iterator().next();
  }

  private SymbolicWidth infer(Term term, Map<Term, SymbolicWidth> known) {
    if (term.arity() == 0) {
      return ofLeaf(term);
    }
    SymbolicWidth last = known.getOrDefault(term.operand(term.arity() - 1), SymbolicWidth.NONE);
    if (!setsWidth(term)) {
      return last;
    }
    if (term.op() == Op.EXTRACT || term.op() == Op.COMP) {
      return SymbolicWidth.fixed(term.sort().width());
    }
    if (term.op() == Op.ZERO_EXTEND || term.op() == Op.SIGN_EXTEND) {
      return last.plus(SymbolicWidth.fixed(term.index(0)));
    }
    SymbolicWidth sum = SymbolicWidth.NONE;
    for (int i = 0; i < (term.op() == Op.REPEAT ? term.index(0) : term.arity()); i++) {
      sum = sum.plus(known.getOrDefault(term.operand(i % term.arity()), SymbolicWidth.NONE));
    }
    return sum;
  }

  private void note(int bits, SymbolicWidth width) {
    ofBits.computeIfAbsent(bits, key -> new LinkedHashSet<>()).add(width);
  }

  private static boolean setsWidth(Term term) {
    return term.op() == Op.VARIABLE || term.op() == Op.COMP || changesWidth(term);
  }

  private static boolean changesWidth(Term term) {
    return switch (term.op()) {
      case CONCAT, EXTRACT -> true;
      case ZERO_EXTEND, SIGN_EXTEND, REPEAT -> !term.sort().equals(term.operand(0).sort());
      default -> false;
    };
  }
}
