/** Bit-vectors with constant bits, and the values of an operand that can produce a given result. */
module org.tritwise.ternary {
  requires static org.jspecify;
  requires transitive org.tritwise.core;

  exports org.tritwise.ternary;
  exports org.tritwise.ternary.internal.candidates to
      org.tritwise.ls;
  exports org.tritwise.ternary.internal.operators to
      org.tritwise.ls;
  exports org.tritwise.ternary.internal.propagation to
      org.tritwise.ls;
}
