package org.tritwise.portfolio.internal.fallback;

/** The fallback could not do what was asked. The message is for users. */
public final class FallbackError extends RuntimeException {
  private static final long serialVersionUID = 1;

  FallbackError(String cause) {
    super("the fallback " + cause);
  }
}
