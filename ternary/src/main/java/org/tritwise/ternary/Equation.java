package org.tritwise.ternary;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.tritwise.core.BitVector;
import org.tritwise.core.Op;
import org.tritwise.core.internal.node.Kind;
import org.tritwise.ternary.internal.candidates.Choices;
import org.tritwise.ternary.internal.operators.Operator;
import org.tritwise.ternary.internal.operators.Operators;
import org.tritwise.ternary.internal.operators.WideQuery;

/**
 * An immutable equation such as {@code x · s = t}, in one unknown x that has constant bits. An
 * <em>inverse</em> value of x gives t with s as it is; a <em>consistent</em> one gives t with some
 * s. A truth value is one bit. The factories throw {@link IllegalArgumentException} if widths or
 * positions do not fit the operator.
 *
 * <p>Conditions are exact, and every solution can be drawn, with three exceptions that hide a
 * search: inverses for either operand of {@code UREM}, and consistent values for the dividend of
 * {@code UDIV}. The search takes at most 256 steps. Above 8 bits it may therefore miss a solution,
 * but it never reports one that is wrong, and a value is always found when the condition is true.
 */
public final class Equation {
  private final Kind kind;
  private final int position;
  private final int low;
  private final Ternary x;
  private final BitVector s;
  private final BitVector u;
  private final BitVector t;

  private Equation(
      Kind kind, int position, int low, Ternary x, BitVector s, BitVector u, BitVector t) {
    this.kind = kind;
    this.position = position;
    this.low = low;
    this.x = x;
    this.s = s;
    this.u = u;
    this.t = t;
  }

  /**
   * {@code x op s = t} if the position is 0, and {@code s op x = t} if it is 1.
   *
   * @param op one of EQ, ULT, SLT, BV_AND, BV_XOR, SHL, LSHR, ASHR, ADD, MUL, UDIV, UREM, CONCAT
   */
  public static Equation binary(Op op, int position, Ternary x, BitVector s, BitVector t) {
    Kind kind = kindOf(op);
    require(position == 0 || position == 1, "the position must be 0 or 1");
    if (kind == Kind.CONCAT) {
      require(t.width() == x.width() + s.width(), "t must be as wide as x and s together");
    } else {
      boolean predicate = kind == Kind.EQ || kind == Kind.ULT || kind == Kind.SLT;
      require(s.width() == x.width(), "s must be as wide as x");
      require(t.width() == (predicate ? 1 : x.width()), "t must have the width of the result");
    }
    return new Equation(kind, position, 0, x, s, s, t);
  }

  /** {@code ~x = t}. */
  public static Equation not(Ternary x, BitVector t) {
    require(t.width() == x.width(), "t must be as wide as x");
    return new Equation(Kind.NOT, 0, 0, x, t, t, t);
  }

  /** The bits of x from {@code low} upwards are t. */
  public static Equation extract(Ternary x, int low, BitVector t) {
    require(low >= 0 && low <= x.width() - t.width(), "the extracted bits must lie within x");
    return new Equation(Kind.EXTRACT, 0, low, x, t, t, t);
  }

  /** The sign extension of x to the width of t is t. */
  public static Equation signExtend(Ternary x, BitVector t) {
    require(t.width() >= x.width(), "t must be at least as wide as x");
    return new Equation(Kind.SIGN_EXTEND, 0, 0, x, t, t, t);
  }

  /**
   * {@code ite(x, s, u) = t}, {@code ite(s, x, u) = t} or {@code ite(s, u, x) = t}, by position.
   */
  public static Equation ite(int position, Ternary x, BitVector s, BitVector u, BitVector t) {
    require(position >= 0 && position <= 2, "the position must be 0, 1 or 2");
    require((position == 0 ? x.width() : s.width()) == 1, "the condition must be one bit");
    int branchWidth = position == 0 ? s.width() : x.width();
    require(branchWidth == t.width() && u.width() == t.width(), "a branch must be as wide as t");
    return new Equation(Kind.ITE, position, 0, x, s, u, t);
  }

  /** The invertibility condition: whether there is an inverse value. */
  public boolean isInvertible() {
    return solve(true, fixedRandom()).isPresent();
  }

  /** The consistency condition: whether there is a consistent value. */
  public boolean isConsistent() {
    return solve(false, fixedRandom()).isPresent();
  }

  /** A random inverse value, if there is one. */
  public Optional<BitVector> inverseValue(RandomGenerator random) {
    return solve(true, random).or(() -> solve(true, fixedRandom()));
  }

  /** A random consistent value, if there is one. */
  public Optional<BitVector> consistentValue(RandomGenerator random) {
    return solve(false, random).or(() -> solve(false, fixedRandom()));
  }

  private Optional<BitVector> solve(boolean inverse, RandomGenerator random) {
    WideQuery q = new WideQuery(new Choices(random), Math.max(x.width(), t.width()));
    q.position = position;
    q.resultWidth = t.width();
    q.low = low;
    q.s = s.toWords();
    q.u = u.toWords();
    q.t = t.toWords();
    long[] value = x.lo().toWords();
    q.x.reset(value, x.hi().toWords(), x.width());
    Operator operator = Operators.of(kind, position);
    if (!x.isValid() || !(inverse ? operator.keepInverses(q) : operator.keepConsistent(q))) {
      return Optional.empty();
    }
    q.x.pick(value);
    return Optional.of(BitVector.ofWords(value, x.width()));
  }

  /** Makes a bounded search, and so the conditions, give the same answer every time. */
  private static RandomGenerator fixedRandom() {
    return new SplittableRandom(0);
  }

  private static Kind kindOf(Op op) {
    return switch (op) {
      case EQ -> Kind.EQ;
      case ULT -> Kind.ULT;
      case SLT -> Kind.SLT;
      case BV_AND -> Kind.AND;
      case BV_XOR -> Kind.XOR;
      case SHL -> Kind.SHL;
      case LSHR -> Kind.LSHR;
      case ASHR -> Kind.ASHR;
      case ADD -> Kind.ADD;
      case MUL -> Kind.MUL;
      case UDIV -> Kind.UDIV;
      case UREM -> Kind.UREM;
      case CONCAT -> Kind.CONCAT;
      default -> throw new IllegalArgumentException(op + " is not a supported binary operator");
    };
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new IllegalArgumentException(problem);
    }
  }
}
