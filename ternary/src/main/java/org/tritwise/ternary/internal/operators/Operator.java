package org.tritwise.ternary.internal.operators;

/**
 * The contract of every operator, in a narrow and a wide form.
 *
 * <p>Each method restricts the candidates for x to solutions, and returns whether there are any. So
 * one piece of code is both the condition and the source of values, and it holds under any bounds
 * already put on x. Where the solutions do not form one set of candidates, a method keeps a random
 * part of them, in such a way that each can be kept. After false, x must be reset.
 */
public abstract class Operator {
  /** The steps of a search in division or remainder. They make it exact up to 8 bits. */
  static final int SEARCH_STEPS = 256;

  Operator() {}

  /** Keeps inverse values: those that give t with s as it is. */
  public abstract boolean keepInverses(NarrowQuery q);

  public abstract boolean keepInverses(WideQuery q);

  /** Keeps consistent values: those that give t with some s. */
  public abstract boolean keepConsistent(NarrowQuery q);

  public abstract boolean keepConsistent(WideQuery q);
}
