package org.tritwise.workbench;

import java.util.Objects;
import org.tritwise.core.Sort;
import org.tritwise.workbench.internal.expr.SymbolicWidth;

/** A symbolic number of bits: a sum of parameters, which are positive, and a constant. */
public final class Width {
  private final SymbolicWidth sum;

  private Width(SymbolicWidth sum) {
    this.sum = sum;
  }

  /** The parameter with this name. */
  public static Width parameter(String name) {
    return new Width(SymbolicWidth.parameter(Objects.requireNonNull(name)));
  }

  /** The sum of both widths. */
  public Width plus(Width other) {
    return new Width(sum.plus(other.sum));
  }

  /**
   * This width and some more bits.
   *
   * @throws IllegalArgumentException unless {@code bits} is from 1 to {@link Sort#MAX_WIDTH}
   */
  public Width plus(int bits) {
    return new Width(sum.plus(SymbolicWidth.fixed(Sort.bitVector(bits).width())));
  }

  SymbolicWidth sum() {
    return sum;
  }

  /** Whether the other is the same sum, in any order. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Width width && sum.equals(width.sum);
  }

  @Override
  public int hashCode() {
    return sum.hashCode();
  }

  /** The width as in {@code m + n + 1}. */
  @Override
  public String toString() {
    return sum.toString();
  }
}
