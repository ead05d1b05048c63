package org.tritwise.core.internal.smtlib;

/** Tokens as they were written, without comments and with single spaces. */
final class Transcript {
  private final StringBuilder text = new StringBuilder();
  private boolean needsSpace;

  void add(Token token, String written) {
    if (needsSpace && token != Token.CLOSE) {
      text.append(' ');
    }
    text.append(written);
    needsSpace = token != Token.OPEN;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
