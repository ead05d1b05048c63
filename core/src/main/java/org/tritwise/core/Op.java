package org.tritwise.core;

/**
 * The operators of terms, with their meaning in SMT-LIB 2.7. Those that SMT-LIB lets associate or
 * chain take two or more operands, and so does {@link #CONCAT}. Later releases may add operators.
 */
public enum Op {
  /** A variable, which has a name and no operands. */
  VARIABLE("variable", Shape.LEAF),
  /** A value, which has no operands. */
  CONSTANT("constant", Shape.LEAF),
  /** Boolean negation. */
  NOT("not", Shape.NEGATION),
  /** Conjunction. */
  AND("and", Shape.CONNECTIVE),
  /** Disjunction. */
  OR("or", Shape.CONNECTIVE),
  /** Whether an odd number of the operands are true. */
  XOR("xor", Shape.CONNECTIVE),
  /** Implication, which associates to the right. */
  IMPLIES("=>", Shape.CONNECTIVE),
  /** Whether all operands are equal. */
  EQ("=", Shape.EQUALITY),
  /** Whether no two operands are equal. */
  DISTINCT("distinct", Shape.EQUALITY),
  /** The second operand if the first is true, and else the third. */
  ITE("ite", Shape.CHOICE),
  /** Bitwise complement. */
  BV_NOT("bvnot", Shape.UNARY),
  /** Bitwise and. */
  BV_AND("bvand", Shape.ASSOCIATIVE),
  /** Bitwise or. */
  BV_OR("bvor", Shape.ASSOCIATIVE),
  /** Bitwise exclusive or. */
  BV_XOR("bvxor", Shape.ASSOCIATIVE),
  /** The complement of bitwise and. */
  BV_NAND("bvnand", Shape.BINARY),
  /** The complement of bitwise or. */
  BV_NOR("bvnor", Shape.BINARY),
  /** The complement of bitwise exclusive or. */
  BV_XNOR("bvxnor", Shape.BINARY),
  /** One bit, which is 1 if the operands are equal. */
  COMP("bvcomp", Shape.BIT_COMPARISON),
  /** Two's complement negation. */
  NEG("bvneg", Shape.UNARY),
  /** The sum modulo 2^width. */
  ADD("bvadd", Shape.ASSOCIATIVE),
  /** The difference modulo 2^width. */
  SUB("bvsub", Shape.ASSOCIATIVE),
  /** The product modulo 2^width. */
  MUL("bvmul", Shape.ASSOCIATIVE),
  /** The unsigned quotient; all ones for a zero divisor. */
  UDIV("bvudiv", Shape.BINARY),
  /** The unsigned remainder; the dividend for a zero divisor. */
  UREM("bvurem", Shape.BINARY),
  /** The signed quotient, rounded towards zero; see {@link Terms#sdiv}. */
  SDIV("bvsdiv", Shape.BINARY),
  /** The signed remainder, with the sign of the dividend. */
  SREM("bvsrem", Shape.BINARY),
  /** The signed remainder, with the sign of the divisor. */
  SMOD("bvsmod", Shape.BINARY),
  /** The first operand shifted left by the second. */
  SHL("bvshl", Shape.BINARY),
  /** The first operand shifted right by the second, filled with zeros. */
  LSHR("bvlshr", Shape.BINARY),
  /** The first operand shifted right by the second, filled with its sign. */
  ASHR("bvashr", Shape.BINARY),
  /** Unsigned {@code a < b}. */
  ULT("bvult", Shape.BINARY_PREDICATE),
  /** Unsigned {@code a <= b}. */
  ULE("bvule", Shape.BINARY_PREDICATE),
  /** Unsigned {@code a > b}. */
  UGT("bvugt", Shape.BINARY_PREDICATE),
  /** Unsigned {@code a >= b}. */
  UGE("bvuge", Shape.BINARY_PREDICATE),
  /** Signed {@code a < b}. */
  SLT("bvslt", Shape.BINARY_PREDICATE),
  /** Signed {@code a <= b}. */
  SLE("bvsle", Shape.BINARY_PREDICATE),
  /** Signed {@code a > b}. */
  SGT("bvsgt", Shape.BINARY_PREDICATE),
  /** Signed {@code a >= b}. */
  SGE("bvsge", Shape.BINARY_PREDICATE),
  /** Whether signed negation overflows. */
  NEG_OVERFLOW("bvnego", Shape.UNARY_PREDICATE),
  /** Whether unsigned addition overflows. */
  UADD_OVERFLOW("bvuaddo", Shape.BINARY_PREDICATE),
  /** Whether signed addition overflows. */
  SADD_OVERFLOW("bvsaddo", Shape.BINARY_PREDICATE),
  /** Whether unsigned subtraction overflows. */
  USUB_OVERFLOW("bvusubo", Shape.BINARY_PREDICATE),
  /** Whether signed subtraction overflows. */
  SSUB_OVERFLOW("bvssubo", Shape.BINARY_PREDICATE),
  /** Whether unsigned multiplication overflows. */
  UMUL_OVERFLOW("bvumulo", Shape.BINARY_PREDICATE),
  /** Whether signed multiplication overflows. */
  SMUL_OVERFLOW("bvsmulo", Shape.BINARY_PREDICATE),
  /** Whether signed division overflows. */
  SDIV_OVERFLOW("bvsdivo", Shape.BINARY_PREDICATE),
  /** The operands side by side, the first in the highest bits. */
  CONCAT("concat", Shape.CONCATENATION),
  /** The bits from the first index down to the second. */
  EXTRACT("extract", Shape.SLICE),
  /** The operand under as many zeros as the index says. */
  ZERO_EXTEND("zero_extend", Shape.EXTENSION),
  /** The operand under as many copies of its sign as the index says. */
  SIGN_EXTEND("sign_extend", Shape.EXTENSION),
  /** As many copies of the operand as the index says. */
  REPEAT("repeat", Shape.REPETITION),
  /** The operand rotated left by the index. */
  ROTATE_LEFT("rotate_left", Shape.ROTATION),
  /** The operand rotated right by the index. */
  ROTATE_RIGHT("rotate_right", Shape.ROTATION),
  /** Its operands are the variables that it binds, and then the body. */
  FORALL("forall", Shape.BINDER),
  /** Its operands are the variables that it binds, and then the body. */
  EXISTS("exists", Shape.BINDER);

  private final String symbol;
  private final Shape shape;

  Op(String symbol, Shape shape) {
    this.symbol = symbol;
    this.shape = shape;
  }

  /** The operator's name in SMT-LIB. Variables and constants have none, and give their kind. */
  public String symbol() {
    return symbol;
  }

  /** How many numerals index the operator, as the two in {@code (_ extract 7 0)}. */
  public int indexCount() {
    return shape.indexCount;
  }

  /** Whether this is {@link #FORALL} or {@link #EXISTS}. */
  public boolean isQuantifier() {
    return shape == Shape.BINDER;
  }

  Shape shape() {
    return shape;
  }
}
