package org.tritwise.portfolio;

/** How a {@link Solver} decides a formula once it is simplified. */
public enum Engine {
  /** Local search and bit-blasting together: the default. */
  PORTFOLIO("portfolio"),
  /** Local search alone, which cannot show that there is no model. */
  LOCAL_SEARCH("ls"),
  /** Bit-blasting alone. */
  BIT_BLASTING("bitblast");

  private final String spelling;

  Engine(String spelling) {
    this.spelling = spelling;
  }

  /** The name that {@code --engine} takes. */
  @Override
  public String toString() {
    return spelling;
  }
}
