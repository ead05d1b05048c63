package org.tritwise.bench.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as a reader wants them. */
final class Figures {
  private static final MathContext THREE_DIGITS = new MathContext(3);

  private Figures() {}

  static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** A whole number as it is, any other with one decimal. */
  static String mean(double value) {
    return String.format(Locale.ROOT, value == Math.rint(value) ? "%,.0f" : "%,.1f", value);
  }

  static String time(double micros) {
    boolean seconds = micros >= 999_500;
    BigDecimal value = BigDecimal.valueOf(micros).movePointLeft(seconds ? 6 : 3);
    return value.round(THREE_DIGITS).stripTrailingZeros().toPlainString()
        + (seconds ? " s" : " ms");
  }
}
