package org.tritwise.portfolio;

/** Where the local search gets the constant bits of each operation. */
public enum ConstantBitSource {
  /** Propagators on whole words, which build no circuit: the default. */
  WORD_LEVEL("word"),
  /** The bit-blasted circuit, which finds a few more bits at a cost that grows with the widths. */
  AIG("aig");

  private final String spelling;

  ConstantBitSource(String spelling) {
    this.spelling = spelling;
  }

  /** The name that {@code --const-bits} takes. */
  @Override
  public String toString() {
    return spelling;
  }
}
