package org.tritwise.core;

/**
 * The operators of terms, with their meaning in SMT-LIB 2.7. Those that SMT-LIB lets associate or
 * chain take two or more operands, and so does {@link #CONCAT}. Later releases may add operators.
 */
public enum Op {
  VARIABLE("variable", Shape.LEAF),
  CONSTANT("constant", Shape.LEAF),
  NOT("not", Shape.NEGATION),
  AND("and", Shape.CONNECTIVE),
  OR("or", Shape.CONNECTIVE),
  XOR("xor", Shape.CONNECTIVE),
  IMPLIES("=>", Shape.CONNECTIVE),
  EQ("=", Shape.EQUALITY),
  DISTINCT("distinct", Shape.EQUALITY),
  ITE("ite", Shape.CHOICE),
  BV_NOT("bvnot", Shape.UNARY),
  BV_AND("bvand", Shape.ASSOCIATIVE),
  BV_OR("bvor", Shape.ASSOCIATIVE),
  BV_XOR("bvxor", Shape.ASSOCIATIVE),
  BV_NAND("bvnand", Shape.BINARY),
  BV_NOR("bvnor", Shape.BINARY),
  BV_XNOR("bvxnor", Shape.BINARY),
  COMP("bvcomp", Shape.BIT_COMPARISON),
  NEG("bvneg", Shape.UNARY),
  ADD("bvadd", Shape.ASSOCIATIVE),
  SUB("bvsub", Shape.ASSOCIATIVE),
  MUL("bvmul", Shape.ASSOCIATIVE),
  UDIV("bvudiv", Shape.BINARY),
  UREM("bvurem", Shape.BINARY),
  SDIV("bvsdiv", Shape.BINARY),
  SREM("bvsrem", Shape.BINARY),
  SMOD("bvsmod", Shape.BINARY),
  SHL("bvshl", Shape.BINARY),
  LSHR("bvlshr", Shape.BINARY),
  ASHR("bvashr", Shape.BINARY),
  ULT("bvult", Shape.BINARY_PREDICATE),
  ULE("bvule", Shape.BINARY_PREDICATE),
  UGT("bvugt", Shape.BINARY_PREDICATE),
  UGE("bvuge", Shape.BINARY_PREDICATE),
  SLT("bvslt", Shape.BINARY_PREDICATE),
  SLE("bvsle", Shape.BINARY_PREDICATE),
  SGT("bvsgt", Shape.BINARY_PREDICATE),
  SGE("bvsge", Shape.BINARY_PREDICATE),
  NEG_OVERFLOW("bvnego", Shape.UNARY_PREDICATE),
  UADD_OVERFLOW("bvuaddo", Shape.BINARY_PREDICATE),
  SADD_OVERFLOW("bvsaddo", Shape.BINARY_PREDICATE),
  USUB_OVERFLOW("bvusubo", Shape.BINARY_PREDICATE),
  SSUB_OVERFLOW("bvssubo", Shape.BINARY_PREDICATE),
  UMUL_OVERFLOW("bvumulo", Shape.BINARY_PREDICATE),
  SMUL_OVERFLOW("bvsmulo", Shape.BINARY_PREDICATE),
  SDIV_OVERFLOW("bvsdivo", Shape.BINARY_PREDICATE),
  CONCAT("concat", Shape.CONCATENATION),
  EXTRACT("extract", Shape.SLICE),
  ZERO_EXTEND("zero_extend", Shape.EXTENSION),
  SIGN_EXTEND("sign_extend", Shape.EXTENSION),
  REPEAT("repeat", Shape.REPETITION),
  ROTATE_LEFT("rotate_left", Shape.ROTATION),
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
