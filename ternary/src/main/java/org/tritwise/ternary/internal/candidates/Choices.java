package org.tritwise.ternary.internal.candidates;

import java.util.random.RandomGenerator;

/** The random decisions of a search, each from one draw of the generator. */
public final class Choices {
  private final RandomGenerator random;

  public Choices(RandomGenerator random) {
    this.random = random;
  }

  public long bits() {
    return random.nextLong();
  }

  public boolean coin() {
    return bits() < 0;
  }

  /** A number from 0 up to but excluding a positive bound. */
  public int below(int bound) {
    return (int) ((bits() >>> 32) * bound >>> 32);
  }

  public boolean oneIn(int cases) {
    return below(cases) == 0;
  }
}
