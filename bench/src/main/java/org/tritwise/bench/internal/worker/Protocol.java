package org.tritwise.bench.internal.worker;

/**
 * The lines between the runner and a long-lived worker.
 *
 * <pre>
 * worker: &#64;ready
 * runner: SEED TIMEOUT_MICROS FILE_URI
 * worker: what an SMT-LIB solver prints, and any of
 *         &#64;engine NAME
 *         &#64;work MOVES PROPAGATIONS UPDATES SEARCH_MICROS
 *         &#64;memout
 *         &#64;done MICROS
 * </pre>
 *
 * Other lines are ignored, since native solvers write to the same stream.
 */
public final class Protocol {
  public static final String READY = "@ready";
  public static final String ENGINE = "@engine ";
  public static final String WORK = "@work ";
  public static final String MEMOUT = "@memout";
  public static final String DONE = "@done ";

  private Protocol() {}
}
