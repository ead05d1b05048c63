package org.tritwise.core;

/** The type of a term: Boolean, or bit-vector of one width. */
public final class Sort {
  /** The greatest width of a bit-vector term: 2^22 bits. */
  public static final int MAX_WIDTH = 1 << 22;

  /** The sort of formulas. */
  public static final Sort BOOL = new Sort(true, 1);

  /** The usual sorts are shared, so that a term does not bring an object of its own. */
  private static final Sort[] NARROW = new Sort[129];

  static {
    for (int width = 1; width < NARROW.length; width++) {
      NARROW[width] = new Sort(false, width);
    }
  }

  private final boolean bool;
  private final int width;

  private Sort(boolean bool, int width) {
    this.bool = bool;
    this.width = width;
  }

  /**
   * The sort {@code (_ BitVec width)}.
   *
   * @throws IllegalArgumentException unless the width is from 1 to {@link #MAX_WIDTH}
   */
  public static Sort bitVector(int width) {
    return checkedBitVector(width);
  }

  static Sort checkedBitVector(long width) {
    if (width < 1 || width > MAX_WIDTH) {
      throw new IllegalArgumentException(
          "a width must be from 1 to " + MAX_WIDTH + ", but is " + width);
    }
    return width < NARROW.length ? NARROW[(int) width] : new Sort(false, (int) width);
  }

  /** Whether this is {@link #BOOL}. */
  public boolean isBool() {
    return bool;
  }

  /** Whether this is a bit-vector sort. */
  public boolean isBitVector() {
    return !bool;
  }

  /** The number of bits in a value; a Boolean has one, set for true. */
  public int width() {
    return width;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Sort that && bool == that.bool && width == that.width;
  }

  @Override
  public int hashCode() {
    return bool ? 0 : width;
  }

  /** The sort in SMT-LIB syntax. */
  @Override
  public String toString() {
    return bool ? "Bool" : "(_ BitVec " + width + ")";
  }
}
