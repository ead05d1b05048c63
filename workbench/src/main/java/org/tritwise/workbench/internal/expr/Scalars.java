package org.tritwise.workbench.internal.expr;

import java.util.List;
import org.tritwise.core.Op;

/** The operators of one width on small values, for searches that evaluate millions of terms. */
public final class Scalars {
  /** The supported operators whose operands are bit-vectors. */
  public static final List<Op> ON_WORDS =
      List.of(
          Op.BV_NOT,
          Op.NEG,
          Op.BV_AND,
          Op.BV_OR,
          Op.BV_XOR,
          Op.BV_NAND,
          Op.BV_NOR,
          Op.BV_XNOR,
          Op.ADD,
          Op.SUB,
          Op.MUL,
          Op.UDIV,
          Op.UREM,
          Op.SDIV,
          Op.SREM,
          Op.SMOD,
          Op.SHL,
          Op.LSHR,
          Op.ASHR,
          Op.EQ,
          Op.DISTINCT,
          Op.ULT,
          Op.ULE,
          Op.UGT,
          Op.UGE,
          Op.SLT,
          Op.SLE,
          Op.SGT,
          Op.SGE);

  private Scalars() {}

  public static boolean supports(Op op) {
    return ON_WORDS.contains(op) || List.of(Op.NOT, Op.AND, Op.OR, Op.XOR, Op.IMPLIES).contains(op);
  }

  public static int mask(int width) {
    return (1 << width) - 1;
  }

  /** Formulas are 0 or 1, and a unary operator ignores b. The width is at most 15. */
  public static int apply(Op op, int a, int b, int width) {
    return unreduced(op, a, b, width) & mask(width);
  }

  private static int unreduced(Op op, int a, int b, int width) {
    int x = signed(a, width);
    int y = signed(b, width);
    return switch (op) {
      case NOT -> a ^ 1;
      case AND, BV_AND -> a & b;
      case OR, BV_OR -> a | b;
      case XOR, BV_XOR -> a ^ b;
      case BV_NOT -> ~a;
      case BV_NAND -> ~(a & b);
      case BV_NOR -> ~(a | b);
      case BV_XNOR -> ~(a ^ b);
      case NEG -> -a;
      case ADD -> a + b;
      case SUB -> a - b;
      case MUL -> a * b;
      case UDIV -> b == 0 ? -1 : a / b;
      case UREM -> b == 0 ? a : a % b;
      case SDIV -> b == 0 ? (x < 0 ? 1 : -1) : x / y;
      case SREM -> b == 0 ? a : x % y;
      case SMOD -> b == 0 ? a : Math.floorMod(x, y);
      case SHL -> a << Math.min(b, width);
      case LSHR -> a >> Math.min(b, width);
      case ASHR -> x >> Math.min(b, width);
      default -> holds(op, a, b, x, y) ? 1 : 0;
    };
  }

  private static boolean holds(Op op, int a, int b, int x, int y) {
    return switch (op) {
      case IMPLIES, ULE -> a <= b;
      case EQ -> a == b;
      case DISTINCT -> a != b;
      case ULT -> a < b;
      case UGT -> a > b;
      case UGE -> a >= b;
      case SLT -> x < y;
      case SLE -> x <= y;
      case SGT -> x > y;
      case SGE -> x >= y;
      default -> throw new IllegalArgumentException(op.symbol() + " is not supported here");
    };
  }

  private static int signed(int value, int width) {
    return (value << -width) >> -width;
  }
}
