package org.tritwise.portfolio.differential;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.tritwise.core.BitVector;
import org.tritwise.core.Model;
import org.tritwise.core.Op;
import org.tritwise.core.Sort;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;

/** A seeded formula over every operator, dense in the shapes that rewriting looks for. */
final class RandomFormula {
  private static final int[] WIDE = {32, 63, 64, 65, 128};
  private static final int NARROW = 8;

  private static final List<Op> CONNECTIVES = List.of(Op.NOT, Op.AND, Op.OR, Op.XOR, Op.IMPLIES);
  private static final List<Op> PREDICATES =
      Arrays.stream(Op.values())
          .filter(op -> op.name().matches("[US][LG][TE]|.*OVERFLOW"))
          .toList();
  private static final List<Op> STRUCTURAL =
      List.of(Op.EXTRACT, Op.CONCAT, Op.ITE, Op.ADD, Op.SUB, Op.BV_NOT, Op.NEG, Op.BV_AND, Op.MUL);
  private static final List<Op> NONLINEAR =
      List.of(
          Op.MUL, Op.UDIV, Op.UREM, Op.SDIV, Op.SREM, Op.SMOD, Op.UMUL_OVERFLOW, Op.SMUL_OVERFLOW);
  private static final List<Op> FUNCTIONS =
      Arrays.stream(Op.values())
          .filter(op -> op.compareTo(Op.ITE) >= 0 && !PREDICATES.contains(op))
          .filter(op -> !op.isQuantifier())
          .toList();

  private final Terms terms = new Terms();
  private final SplittableRandom random;
  private final int mainWidth;
  private final List<Term> made = new ArrayList<>();
  private final Map<Term, BitVector> witness = new LinkedHashMap<>();
  private final List<Term> assertions = new ArrayList<>();
  private final boolean planted;

  /** Wide products and quotients are large circuits, so a formula has one at most. */
  private boolean mayBeNonlinear;

  RandomFormula(long seed) {
    random = new SplittableRandom(seed);
    mainWidth = oneIn(3) ? WIDE[random.nextInt(WIDE.length)] : 1 + random.nextInt(NARROW);
    mayBeNonlinear = oneIn(3);
    planted = oneIn(3);
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      assertions.add(assertion(1 + random.nextInt(4)));
    }
    if (oneIn(2)) {
      List.copyOf(witness.keySet()).forEach(this::confine);
    }
  }

  List<Term> assertions() {
    return assertions;
  }

  Set<Term> subterms() {
    Set<Term> seen = new LinkedHashSet<>();
    assertions.forEach(assertion -> collect(assertion, seen));
    return seen;
  }

  private static void collect(Term term, Set<Term> seen) {
    if (seen.add(term)) {
      for (int i = 0; i < term.arity(); i++) {
        collect(term.operand(i), seen);
      }
    }
  }

  /** One more formula over the same variables, and perhaps new ones. */
  Term another() {
    return assertion(1 + random.nextInt(3));
  }

  /** The declarations and assertions in SMT-LIB. */
  String script() {
    return script(assertions);
  }

  String script(List<Term> formulas) {
    StringBuilder text = new StringBuilder();
    for (Term variable : witness.keySet()) {
      text.append("(declare-const %s %s)\n".formatted(variable, variable.sort()));
    }
    for (Term assertion : formulas) {
      text.append("(assert %s)\n".formatted(assertion));
    }
    return text.toString();
  }

  /** Whether the formula was made to have a model. */
  boolean isPlanted() {
    return planted;
  }

  private Term assertion(int depth) {
    Term formula;
    if (oneIn(3)) {
      Term term = vector(mainWidth, depth);
      Term value = terms.constant(Model.of(witness).valueOf(term));
      formula = terms.eq(term, oneIn(2) ? value : variable(term.sort()));
    } else {
      formula = formula(depth);
    }
    boolean negate = planted ? !Model.of(witness).satisfies(formula) : oneIn(3);
    return negate ? terms.not(formula) : formula;
  }

  /** Leaves a variable few values, which makes wide formulas unsatisfiable and yet decidable. */
  private void confine(Term variable) {
    if (variable.sort().isBitVector()) {
      int width = variable.sort().width();
      BitVector free = BitVector.of(random.nextInt(4), width);
      BitVector value = witness.get(variable);
      assertions.add(terms.uge(variable, terms.constant(value.and(free.not()))));
      assertions.add(terms.ule(variable, terms.constant(value.or(free))));
    }
  }

  private Term formula(int depth) {
    if (depth <= 0 || oneIn(12)) {
      return oneIn(6) ? terms.bool(oneIn(2)) : leaf(Sort.BOOL);
    }
    int width = oneIn(4) ? otherWidth() : mainWidth;
    Op equality = oneIn(3) ? Op.DISTINCT : Op.EQ;
    Term formula =
        switch (random.nextInt(10)) {
          case 0, 1 -> apply(pick(CONNECTIVES), Sort.BOOL, depth);
          case 2 -> apply(oneIn(2) ? Op.ITE : equality, Sort.BOOL, depth);
          case 3, 4, 5 -> apply(equality, Sort.bitVector(width), depth + 1);
          default -> apply(affordable(PREDICATES, width), Sort.bitVector(width), depth + 1);
        };
    made.add(formula);
    return formula;
  }

  private Term vector(int width, int depth) {
    if (depth <= 0 || oneIn(6)) {
      return oneIn(3) ? terms.constant(value(width)) : leaf(Sort.bitVector(width));
    }
    Op op = affordable(oneIn(2) ? STRUCTURAL : FUNCTIONS, width);
    int part = 1 + random.nextInt(width);
    Term term =
        switch (op) {
          case EXTRACT -> slice(width, depth);
          case CONCAT ->
              part == width
                  ? slice(width, depth)
                  : terms.concat(vector(part, depth - 1), vector(width - part, depth - 1));
          case ZERO_EXTEND, SIGN_EXTEND -> indexed(op, width - part, part, depth);
          case REPEAT -> {
            int count = BigInteger.valueOf(width).gcd(BigInteger.valueOf(part)).intValue();
            yield indexed(op, count, width / count, depth);
          }
          case ROTATE_LEFT, ROTATE_RIGHT -> indexed(op, random.nextInt(3 * width), width, depth);
          case COMP -> terms.zeroExtend(apply(op, Sort.bitVector(mainWidth), depth), width - 1);
          default -> apply(op, Sort.bitVector(width), depth);
        };
    made.add(term);
    return term;
  }

  private Term slice(int width, int depth) {
    int whole = width < mainWidth ? mainWidth : width + random.nextInt(4);
    int low = oneIn(2) ? random.nextInt(whole - width + 1) : oneIn(2) ? 0 : whole - width;
    return terms.extract(vector(whole, depth - 1), low + width - 1, low);
  }

  private Term indexed(Op op, int index, int operandWidth, int depth) {
    return terms.apply(op, new int[] {index}, vector(operandWidth, depth - 1));
  }

  private Term apply(Op op, Sort sort, int depth) {
    int arity =
        switch (op) {
          case NOT, BV_NOT, NEG, NEG_OVERFLOW -> 1;
          case ITE -> 3;
          case AND, OR, XOR, IMPLIES, EQ, DISTINCT, BV_AND, BV_OR, BV_XOR, ADD -> oneIn(5) ? 3 : 2;
          default -> 2;
        };
    Term[] operands = new Term[arity];
    for (int i = 0; i < arity; i++) {
      boolean bool = sort.isBool() || (op == Op.ITE && i == 0);
      int below = depth - 1 - random.nextInt(2);
      operands[i] = bool ? formula(below - 1) : vector(sort.width(), below);
    }
    return terms.apply(op, operands);
  }

  private Op affordable(List<Op> ops, int width) {
    while (true) {
      Op op = pick(ops);
      if (width <= NARROW + 3 || !NONLINEAR.contains(op)) {
        return op;
      } else if (mayBeNonlinear) {
        mayBeNonlinear = false;
        return op;
      }
    }
  }

  private Term leaf(Sort sort) {
    List<Term> shareable = made.stream().filter(term -> term.sort().equals(sort)).toList();
    return shareable.isEmpty() || oneIn(2) ? variable(sort) : pick(shareable);
  }

  private Term variable(Sort sort) {
    String name = (sort.isBool() ? "p" : "v" + sort.width() + "_") + random.nextInt(3);
    Term variable = terms.variable(name, sort);
    witness.computeIfAbsent(variable, unused -> value(sort.width()));
    return variable;
  }

  private BitVector value(int width) {
    BitVector one = BitVector.of(1, width);
    BitVector base =
        switch (random.nextInt(7)) {
          case 0, 1 -> BitVector.zero(width);
          case 2 -> BitVector.signedMinimum(width);
          case 3 -> one.shiftLeft(random.nextInt(width));
          case 4 -> BitVector.of(oneIn(2) ? width : random.nextInt(width), width);
          default -> BitVector.ofWords(random.longs(3).toArray(), width);
        };
    return oneIn(2) ? base : oneIn(3) ? base.add(one) : base.subtract(one);
  }

  private int otherWidth() {
    return 1 + random.nextInt(Math.max(mainWidth, NARROW));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private boolean oneIn(int n) {
    return random.nextInt(n) == 0;
  }
}
