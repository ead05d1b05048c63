package org.tritwise.bench.internal.worker;

/** A solver inside a worker. Nothing that it learns from one script may help with the next. */
public interface Driver {
  /** Runs the script, wrapping the way from text to answer in {@link Request#timed}. */
  void solve(Request request);
}
