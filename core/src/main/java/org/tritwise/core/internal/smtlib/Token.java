package org.tritwise.core.internal.smtlib;

/** The kinds of token. */
public enum Token {
  OPEN,
  CLOSE,
  SYMBOL,
  KEYWORD,
  NUMERAL,
  /** Anything that starts with {@code #}. */
  LITERAL,
  STRING,
  /** A word of no other kind, such as a decimal. */
  OTHER,
  /** A string or a quoted name that the end of the input cuts off. */
  UNCLOSED,
  END
}
