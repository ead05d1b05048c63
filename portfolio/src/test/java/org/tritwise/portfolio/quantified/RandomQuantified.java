package org.tritwise.portfolio.quantified;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.tritwise.core.Op;
import org.tritwise.core.Sort;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;

/**
 * A seeded formula with up to four nested quantifiers, small enough to expand. Variables are often
 * bound again, and subterms are reused in other scopes, where they mean something else.
 */
final class RandomQuantified {
  static final List<Op> RELATIONS =
      List.of(Op.EQ, Op.DISTINCT, Op.ULT, Op.ULE, Op.UGT, Op.UGE, Op.SLT, Op.SLE, Op.SGT, Op.SGE);
  private static final List<Op> CONNECTIVES =
      List.of(Op.AND, Op.AND, Op.AND, Op.OR, Op.OR, Op.IMPLIES, Op.XOR, Op.EQ);
  private static final List<Op> FUNCTIONS =
      List.of(
          Op.ADD, Op.ADD, Op.ADD, Op.SUB, Op.MUL, Op.MUL, Op.BV_AND, Op.BV_OR, Op.BV_XOR, Op.UDIV,
          Op.UREM, Op.SREM, Op.SHL, Op.LSHR, Op.ASHR);
  private static final int MAX_BITS = 14;

  final Terms terms = new Terms();
  final List<Term> free = new ArrayList<>();
  final Term formula;

  private final SplittableRandom random;
  private final int width;
  private final List<Term> scope = new ArrayList<>();
  private final List<Term> made = new ArrayList<>();
  private int names;

  RandomQuantified(long seed) {
    random = new SplittableRandom(seed);
    width = 1 + random.nextInt(5);
    for (int count = random.nextInt(3); count > 0; count--) {
      free.add(variable());
    }
    scope.addAll(free);
    Term first = quantifier(4, 1 + random.nextInt(3));
    formula = random.nextBoolean() ? first : terms.apply(pick(CONNECTIVES), first, formula(3, 2));
  }

  private Term variable() {
    int kind = random.nextInt(8);
    Sort sort =
        kind == 0 ? Sort.BOOL : Sort.bitVector(kind == 1 ? 1 + random.nextInt(width) : width);
    return terms.variable("v" + names++, sort);
  }

  private Term quantifier(int nesting, int depth) {
    int scopeSize = scope.size();
    int madeSize = made.size();
    List<Term> variables = new ArrayList<>();
    for (int count = 1 + random.nextInt(5) / 2; count > 0; count--) {
      Term variable = !scope.isEmpty() && random.nextInt(8) == 0 ? pick(scope) : variable();
      int bits = scope.stream().mapToInt(v -> v.sort().width()).sum() + variable.sort().width();
      if (bits <= MAX_BITS && !variables.contains(variable)) {
        variables.add(variable);
        scope.add(variable);
      }
    }
    boolean prenex = nesting > 1 && random.nextInt(3) == 0;
    Term body = prenex ? quantifier(nesting - 1, depth) : formula(nesting - 1, depth);
    scope.subList(scopeSize, scope.size()).clear();
    made.subList(madeSize, made.size()).clear();
    return random.nextBoolean() ? terms.forall(variables, body) : terms.exists(variables, body);
  }

  private Term formula(int nesting, int depth) {
    int kind = random.nextInt(depth == 0 ? 3 : 14);
    Term result =
        switch (kind) {
          case 0 -> terms.eq(bits(width, 2), bits(width, random.nextInt(2)));
          case 1, 3 -> terms.apply(pick(RELATIONS), bits(width, 2), bits(width, random.nextInt(3)));
          case 2 -> known(Sort.BOOL, terms.apply(pick(RELATIONS), bits(width, 1), bits(width, 0)));
          case 4 -> terms.not(formula(nesting, depth - 1));
          case 5 ->
              terms.ite(
                  formula(nesting, depth - 1), formula(0, depth - 1), formula(nesting, depth - 1));
          case 6, 7 -> nesting > 0 ? quantifier(nesting, depth - 1) : formula(0, depth - 1);
          case 8 ->
              terms.eq(
                  terms.ite(formula(nesting, depth - 1), bits(width, 1), bits(width, 1)),
                  bits(width, 1));
          default ->
              terms.apply(
                  pick(CONNECTIVES), formula(nesting, depth - 1), formula(nesting, depth - 1));
        };
    if (!result.hasQuantifier() || scope.size() == free.size()) {
      made.add(result);
    }
    return result;
  }

  private Term bits(int wanted, int depth) {
    Term constant = terms.constant(random.nextLong(), wanted);
    int part = 1 + random.nextInt(wanted);
    Term result =
        switch (depth == 0 ? 0 : random.nextInt(14)) {
          case 0, 1, 2 -> leaf(constant);
          case 3 -> terms.apply(random.nextBoolean() ? Op.NEG : Op.BV_NOT, bits(wanted, depth));
          case 4 ->
              part == wanted
                  ? known(constant.sort(), constant)
                  : terms.concat(bits(part, depth - 1), bits(wanted - part, depth - 1));
          case 5 -> terms.signExtend(bits(part, depth - 1), wanted - part);
          case 6 -> terms.ite(formula(0, 0), bits(wanted, depth - 1), bits(wanted, depth - 1));
          case 7 -> terms.mul(bits(wanted, depth - 1), constant);
          default -> terms.apply(pick(FUNCTIONS), bits(wanted, depth - 1), bits(wanted, depth - 1));
        };
    made.add(result);
    return result;
  }

  private Term leaf(Term constant) {
    Term variable = scope.isEmpty() || random.nextInt(6) == 0 ? constant : pick(scope);
    int spare = variable.sort().width() - constant.sort().width();
    if (variable.sort().isBool()) {
      return terms.ite(variable, constant, terms.bvNot(constant));
    } else if (spare <= 0) {
      return spare == 0 ? variable : terms.zeroExtend(variable, -spare);
    }
    int low = random.nextInt(spare + 1);
    return terms.extract(variable, low + constant.sort().width() - 1, low);
  }

  private Term known(Sort sort, Term otherwise) {
    List<Term> fitting = new ArrayList<>(made);
    fitting.addAll(scope);
    fitting.removeIf(
        term -> !term.sort().equals(sort) || term.hasQuantifier() && scope.size() > free.size());
    return fitting.isEmpty() || random.nextBoolean() ? otherwise : pick(fitting);
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
