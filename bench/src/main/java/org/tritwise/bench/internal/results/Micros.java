package org.tritwise.bench.internal.results;

import java.math.BigDecimal;

/** Times are whole microseconds in memory and decimal seconds in text. */
public final class Micros {
  public static final long PER_SECOND = 1_000_000;

  private Micros() {}

  public static long since(long startNanos) {
    return (System.nanoTime() - startNanos) / 1000;
  }

  /** The exact number of seconds, without trailing zeros. */
  public static String asSeconds(long micros) {
    return BigDecimal.valueOf(micros, 6).stripTrailingZeros().toPlainString();
  }
}
