package org.tritwise.workbench;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.tritwise.core.BitVector;
import org.tritwise.core.Model;
import org.tritwise.core.Op;
import org.tritwise.core.Term;
import org.tritwise.core.Terms;

/**
 * Builds the same random claim at any width, without the prover's own generalisation. Most random
 * claims fail at one bit, so callers keep those that survive a few widths: they are the ones that a
 * faulty prover would get wrong.
 */
public final class RandomClaims {
  /** No small constant here looks like one that is generalised. */
  public static final int WRITTEN_WIDTH = 11;

  private static final List<Op> LINEAR =
      List.of(
          Op.BV_AND,
          Op.BV_OR,
          Op.BV_XOR,
          Op.BV_NAND,
          Op.BV_NOR,
          Op.BV_XNOR,
          Op.ADD,
          Op.ADD,
          Op.SUB,
          Op.SUB);
  private static final List<Op> HARD =
      List.of(
          Op.MUL, Op.MUL, Op.UDIV, Op.UREM, Op.SDIV, Op.SREM, Op.SMOD, Op.SHL, Op.SHL, Op.LSHR,
          Op.LSHR, Op.ASHR);
  private static final List<Op> RELATIONS =
      List.of(
          Op.EQ,
          Op.EQ,
          Op.DISTINCT,
          Op.DISTINCT,
          Op.ULT,
          Op.ULE,
          Op.UGT,
          Op.UGE,
          Op.SLT,
          Op.SLE,
          Op.SGT,
          Op.SGE);
  private static final List<Op> OVERFLOWS =
      List.of(
          Op.UADD_OVERFLOW,
          Op.SADD_OVERFLOW,
          Op.USUB_OVERFLOW,
          Op.SSUB_OVERFLOW,
          Op.UMUL_OVERFLOW,
          Op.SMUL_OVERFLOW,
          Op.SDIV_OVERFLOW);

  private final Terms terms = new Terms();
  private final SplittableRandom random;
  private final int width;
  private final List<Term> variables;
  private final List<Term> words;
  private final Term claim;

  public RandomClaims(long seed, int width) {
    this.random = new SplittableRandom(seed);
    this.width = width;
    variables = List.of(terms.variable("x", width), terms.variable("y", width));
    words = new ArrayList<>(variables);
    claim =
        random.nextInt(3) == 0
            ? atom()
            : terms.apply(pick(List.of(Op.OR, Op.OR, Op.IMPLIES, Op.EQ)), atom(), atom());
  }

  public Terms terms() {
    return terms;
  }

  public Term claim() {
    return claim;
  }

  /** The claim for some y, where it was for all. */
  public Term quantified() {
    return terms.exists(variables.subList(1, 2), claim);
  }

  /** By the plain evaluator, on every assignment. */
  public boolean holds(boolean isQuantified) {
    for (int x = 0; x < 1 << width; x++) {
      boolean found = false;
      for (int y = 0; y < 1 << width && !found; y++) {
        found = holdsFor(BitVector.of(x, width), BitVector.of(y, width)) == isQuantified;
      }
      if (found != isQuantified) {
        return false;
      }
    }
    return true;
  }

  public boolean holdsFor(BitVector x, BitVector y) {
    Map<Term, BitVector> values = new HashMap<>(Map.of(variables.get(0), x, variables.get(1), y));
    return Model.of(values).satisfies(claim);
  }

  private Term atom() {
    if (random.nextInt(30) == 0) {
      return terms.apply(Op.NEG_OVERFLOW, word(1));
    }
    return terms.apply(
        pick(random.nextInt(8) == 0 ? OVERFLOWS : RELATIONS), word(2), word(random.nextInt(3)));
  }

  private Term word(int depth) {
    if (depth == 0) {
      return random.nextInt(3) == 0 ? constant() : pick(words);
    }
    Term a = word(random.nextInt(depth));
    Term word =
        switch (random.nextInt(16)) {
          case 0 -> terms.bvNot(a);
          case 1 -> terms.neg(a);
          case 2 -> terms.ite(terms.apply(pick(RELATIONS), word(0), word(0)), a, word(0));
          case 3 ->
              terms.apply(
                  pick(List.of(Op.ROTATE_LEFT, Op.ROTATE_RIGHT)), new int[] {random.nextInt(3)}, a);
          case 4 -> throughBits(a);
          case 5, 6 -> terms.apply(pick(HARD), a, constant());
          case 7, 8, 9, 10 -> terms.apply(pick(HARD), a, word(depth - 1));
          default -> terms.apply(pick(LINEAR), a, word(depth - 1));
        };
    words.add(word);
    return word;
  }

  private Term throughBits(Term a) {
    Term first = terms.apply(Op.COMP, a, word(0));
    Term bit =
        terms.apply(
            pick(random.nextBoolean() ? LINEAR : HARD),
            first,
            terms.apply(Op.COMP, word(0), word(0)));
    return terms.ite(
        terms.apply(pick(RELATIONS), bit, terms.constant(random.nextInt(2), 1)), a, word(0));
  }

  private Term constant() {
    BigInteger minimum = BigInteger.ONE.shiftLeft(width - 1);
    return switch (random.nextInt(9)) {
      case 0 -> terms.constant(minimum, width);
      case 1 -> terms.constant(minimum.subtract(BigInteger.ONE), width);
      case 2 -> terms.constant(width, width);
      case 3 -> terms.constant(-1, width);
      case 4, 5 ->
          terms.constant(pick(List.of(2, 3, 4, 5, 7, 8, 12, 16, 17, 32, 48, 64, 130)), width);
      default -> terms.constant(random.nextInt(2), width);
    };
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
