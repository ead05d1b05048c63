package org.tritwise.ls.internal.circuit;

import org.tritwise.core.internal.node.Kind;
import org.tritwise.core.internal.node.Node;

/**
 * The description of a gate in one int. From the lowest bit: an opcode, which says how to evaluate
 * it; whether it is a root; its width, capped at 65; its kind; and its arity, capped at 4.
 */
@SuppressWarnings("EnumOrdinal") // headers never leave the process
public final class Header {
  public static final int LEAF = 0;
  public static final int LONG_CONJUNCTION = 1;
  public static final int AND = 2;
  public static final int XOR = 3;
  public static final int ADD = 4;
  public static final int MUL = 5;
  public static final int UDIV = 6;
  public static final int UREM = 7;
  public static final int SHL = 8;
  public static final int LSHR = 9;
  public static final int ASHR = 10;
  public static final int EQ = 11;
  public static final int ULT = 12;
  public static final int SLT = 13;
  public static final int CONCAT = 14;
  public static final int EXTRACT = 15;
  public static final int SIGN_EXTEND = 16;
  public static final int ITE = 17;
  public static final int WIDE = 18;
  public static final int AND_OF_THREE = 19;

  public static final int IS_ROOT = 1 << 5;
  public static final int IS_NEGATED_ROOT = 1 << 6;

  private static final int WIDTH_SHIFT = 7;
  private static final int KIND_SHIFT = 14;
  private static final int ARITY_SHIFT = 19;
  private static final Kind[] KINDS = Kind.values();
  private static final int ONE_BIT_AND = Kind.AND.ordinal() << KIND_SHIFT | 1 << WIDTH_SHIFT;

  private Header() {}

  static int of(Node node, int arity) {
    return opcode(node, arity)
        | Math.min(node.width(), 65) << WIDTH_SHIFT
        | node.kind().ordinal() << KIND_SHIFT
        | Math.min(arity, 4) << ARITY_SHIFT;
  }

  /** All ones in the width of a gate of up to 64 bits. */
  public static long mask(int header) {
    return -1L >>> -(header >> WIDTH_SHIFT);
  }

  static int cappedWidth(int header) {
    return header >> WIDTH_SHIFT & 127;
  }

  static Kind kind(int header) {
    return KINDS[header >> KIND_SHIFT & 31];
  }

  static int cappedArity(int header) {
    return header >> ARITY_SHIFT;
  }

  static boolean isConjunction(int header) {
    return (header & ((1 << ARITY_SHIFT) - (1 << WIDTH_SHIFT))) == ONE_BIT_AND;
  }

  public static int opcode(int header) {
    return header & 31;
  }

  private static int opcode(Node node, int arity) {
    if (node.width() > 64 || (arity > 0 && node.operand(0).width() > 64)) {
      return WIDE;
    }
    return switch (node.kind()) {
      case CONSTANT, VARIABLE -> LEAF;
      case AND -> arity > 3 ? LONG_CONJUNCTION : arity == 3 ? AND_OF_THREE : AND;
      case XOR -> XOR;
      case ADD -> ADD;
      case MUL -> MUL;
      case UDIV -> UDIV;
      case UREM -> UREM;
      case SHL -> SHL;
      case LSHR -> LSHR;
      case ASHR -> ASHR;
      case EQ -> EQ;
      case ULT -> ULT;
      case SLT -> SLT;
      case CONCAT -> CONCAT;
      case EXTRACT -> EXTRACT;
      case SIGN_EXTEND -> SIGN_EXTEND;
      case ITE -> ITE;
      case NOT -> throw new AssertionError("negation is no gate");
    };
  }
}
