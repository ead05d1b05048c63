package org.tritwise.core.internal.node;

/**
 * The operators that engines see: Table I of Niemetz and Preiner, and if-then-else. Every value is
 * a bit-vector, and a Boolean is one bit.
 */
public enum Kind {
  CONSTANT,
  VARIABLE,
  NOT,
  AND,
  XOR,
  ADD,
  MUL,
  UDIV,
  UREM,
  SHL,
  LSHR,
  ASHR,
  EQ,
  ULT,
  SLT,
  /** Operand 0 gives the high bits. */
  CONCAT,
  /** The node's width of bits, upwards from {@link Node#low()}. */
  EXTRACT,
  /** Extends to the node's width. */
  SIGN_EXTEND,
  /** Operand 1 if the one-bit operand 0 is set, or else operand 2. */
  ITE
}
