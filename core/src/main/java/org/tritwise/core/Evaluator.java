package org.tritwise.core;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.tritwise.core.internal.util.LargeIntegers;

/**
 * Evaluates terms by SMT-LIB's definitions on {@link BigInteger}. Every model passes through here
 * before it is reported, so this deliberately shares no arithmetic or rewriting with the engines.
 */
final class Evaluator implements Function<Term, BigInteger>, LongConsumer {
  private static final int WORDS_BETWEEN_POLLS = 1024;

  private final Map<Term, BitVector> variables;
  private final Map<Term, BigInteger> values = new HashMap<>();
  private final @Nullable Budget budget;
  private long wordsUntilPoll = WORDS_BETWEEN_POLLS;

  /** Unwinds an evaluation whose budget has run out. */
  static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Without a budget it never stops early. */
  Evaluator(Map<Term, BitVector> variables, @Nullable Budget budget) {
    this.variables = variables;
    this.budget = budget;
  }

  BitVector valueOf(Term term) {
    return BitVector.of(term.fold(values, this), term.sort().width());
  }

  @Override
  public BigInteger apply(Term term) {
    BigInteger exact = exactValue(term);
    int width = term.sort().width();
    return exact.signum() >= 0 && exact.bitLength() <= width ? exact : exact.and(ones(width));
  }

  /** Counts work on that many words, and now and then looks at the budget. */
  @Override
  public void accept(long words) {
    wordsUntilPoll -= words;
    if (wordsUntilPoll < 0) {
      wordsUntilPoll = WORDS_BETWEEN_POLLS;
      if (budget != null && budget.stopReason().isPresent()) {
        throw new Stopped();
      }
    }
  }

  /** The value as an integer, before it is reduced modulo 2^width. */
  private BigInteger exactValue(Term t) {
    int w = t.arity() == 0 ? 0 : t.operand(0).sort().width();
    return switch (t.op()) {
      case VARIABLE -> variables.containsKey(t) ? variables.get(t).toBigInteger() : BigInteger.ZERO;
      case CONSTANT -> t.value().toBigInteger();
      case NOT, BV_NOT -> unsigned(t, 0).not();
      case AND, BV_AND, OR, BV_OR, XOR, BV_XOR, ADD, SUB, MUL, CONCAT -> foldLeft(t);
      case IMPLIES -> truth(implies(t));
      case EQ, COMP -> truth(differentValues(t) == 1);
      case DISTINCT -> truth(differentValues(t) == t.arity());
      case ITE -> unsigned(t, isZero(t, 0) ? 2 : 1);
      case BV_NAND -> unsigned(t, 0).and(unsigned(t, 1)).not();
      case BV_NOR -> unsigned(t, 0).or(unsigned(t, 1)).not();
      case BV_XNOR -> unsigned(t, 0).xor(unsigned(t, 1)).not();
      case NEG -> unsigned(t, 0).negate();
      case UDIV -> isZero(t, 1) ? ones(w) : quotient(unsigned(t, 0), unsigned(t, 1));
      case UREM -> isZero(t, 1) ? unsigned(t, 0) : remainder(unsigned(t, 0), unsigned(t, 1));
      case SDIV -> signedQuotient(signed(t, 0), signed(t, 1));
      case SREM -> isZero(t, 1) ? signed(t, 0) : remainder(signed(t, 0), signed(t, 1));
      case SMOD -> isZero(t, 1) ? signed(t, 0) : flooredRemainder(signed(t, 0), signed(t, 1));
      case SHL -> unsigned(t, 0).shiftLeft(distance(t, w));
      case LSHR -> unsigned(t, 0).shiftRight(distance(t, w));
      case ASHR -> signed(t, 0).shiftRight(distance(t, w));
      case ULT, USUB_OVERFLOW -> truth(unsigned(t, 0).compareTo(unsigned(t, 1)) < 0);
      case ULE -> truth(unsigned(t, 0).compareTo(unsigned(t, 1)) <= 0);
      case UGT -> truth(unsigned(t, 0).compareTo(unsigned(t, 1)) > 0);
      case UGE -> truth(unsigned(t, 0).compareTo(unsigned(t, 1)) >= 0);
      case SLT -> truth(signed(t, 0).compareTo(signed(t, 1)) < 0);
      case SLE -> truth(signed(t, 0).compareTo(signed(t, 1)) <= 0);
      case SGT -> truth(signed(t, 0).compareTo(signed(t, 1)) > 0);
      case SGE -> truth(signed(t, 0).compareTo(signed(t, 1)) >= 0);
      case NEG_OVERFLOW -> truth(signed(t, 0).negate().bitLength() >= w);
      case UADD_OVERFLOW -> truth(unsigned(t, 0).add(unsigned(t, 1)).bitLength() > w);
      case SADD_OVERFLOW -> truth(signed(t, 0).add(signed(t, 1)).bitLength() >= w);
      case SSUB_OVERFLOW -> truth(signed(t, 0).subtract(signed(t, 1)).bitLength() >= w);
      case UMUL_OVERFLOW -> truth(product(unsigned(t, 0), unsigned(t, 1)).bitLength() > w);
      case SMUL_OVERFLOW -> truth(product(signed(t, 0), signed(t, 1)).bitLength() >= w);
      case SDIV_OVERFLOW ->
          truth(!isZero(t, 1) && quotient(signed(t, 0), signed(t, 1)).bitLength() >= w);
      case EXTRACT -> unsigned(t, 0).shiftRight(t.index(1));
      case ZERO_EXTEND -> unsigned(t, 0);
      case SIGN_EXTEND -> signed(t, 0);
      case REPEAT -> repeat(unsigned(t, 0), w, t.sort().width());
      case ROTATE_LEFT -> rotateLeft(unsigned(t, 0), t.index(0) % w, w);
      case ROTATE_RIGHT -> rotateLeft(unsigned(t, 0), w - t.index(0) % w, w);
      case FORALL, EXISTS ->
          throw new IllegalArgumentException("a model gives no value to a quantified term");
    };
  }

  private BigInteger foldLeft(Term term) {
    BigInteger result = unsigned(term, 0);
    for (int i = 1; i < term.arity(); i++) {
      BigInteger next = unsigned(term, i);
      result =
          switch (term.op()) {
            case AND, BV_AND -> result.and(next);
            case OR, BV_OR -> result.or(next);
            case XOR, BV_XOR -> result.xor(next);
            case ADD -> result.add(next);
            case SUB -> result.subtract(next);
            case MUL -> product(result, next).and(ones(term.sort().width()));
            case CONCAT -> result.shiftLeft(term.operand(i).sort().width()).or(next);
            default -> throw new AssertionError(term.op());
          };
    }
    return result;
  }

  private boolean implies(Term term) {
    int conclusion = term.arity() - 1;
    for (int i = 0; i < conclusion; i++) {
      if (isZero(term, i)) {
        return true;
      }
    }
    return !isZero(term, conclusion);
  }

  private int differentValues(Term term) {
    if (term.arity() == 2) {
      return unsigned(term, 0).equals(unsigned(term, 1)) ? 1 : 2;
    }
    Set<BigInteger> seen = new HashSet<>();
    for (int i = 0; i < term.arity(); i++) {
      seen.add(unsigned(term, i));
    }
    return seen.size();
  }

  private BigInteger product(BigInteger a, BigInteger b) {
    return LargeIntegers.multiply(a, b, this);
  }

  private BigInteger quotient(BigInteger dividend, BigInteger divisor) {
    return LargeIntegers.divide(dividend, divisor, this).quotient();
  }

  private BigInteger remainder(BigInteger dividend, BigInteger divisor) {
    return LargeIntegers.divide(dividend, divisor, this).remainder();
  }

  private BigInteger signedQuotient(BigInteger dividend, BigInteger divisor) {
    if (divisor.signum() == 0) {
      return BigInteger.valueOf(dividend.signum() < 0 ? 1 : -1);
    }
    return quotient(dividend, divisor);
  }

  private BigInteger flooredRemainder(BigInteger dividend, BigInteger divisor) {
    BigInteger remainder = remainder(dividend, divisor);
    return remainder.signum() == -divisor.signum() ? remainder.add(divisor) : remainder;
  }

  private static BigInteger repeat(BigInteger value, int width, int totalWidth) {
    BigInteger result = value;
    for (int filled = width; filled < totalWidth; filled *= 2) {
      result = result.shiftLeft(filled).or(result);
    }
    return result;
  }

  private static BigInteger rotateLeft(BigInteger value, int distance, int width) {
    return value.shiftLeft(distance).or(value.shiftRight(width - distance));
  }

  private int distance(Term shift, int width) {
    return unsigned(shift, 1).min(BigInteger.valueOf(width)).intValue();
  }

  private boolean isZero(Term term, int position) {
    return unsigned(term, position).signum() == 0;
  }

  private BigInteger unsigned(Term term, int position) {
    Term operand = term.operand(position);
    accept(1 + operand.sort().width() / Long.SIZE);
    return known(operand);
  }

  private BigInteger signed(Term term, int position) {
    int width = term.operand(position).sort().width();
    BigInteger value = unsigned(term, position);
    return value.testBit(width - 1) ? value.subtract(BigInteger.ONE.shiftLeft(width)) : value;
  }

  private BigInteger known(Term term) {
    return Objects.requireNonNull(values.get(term));
  }

  private static BigInteger truth(boolean value) {
    return value ? BigInteger.ONE : BigInteger.ZERO;
  }

  private static BigInteger ones(int width) {
    return BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
  }
}
