package org.tritwise.peers;

import org.tritwise.bench.internal.worker.Request;

/** The peers take their time limits in whole milliseconds. */
final class Deadline {
  private Deadline() {}

  /** A little more than the timeout, so that a peer which gives up has used all its time. */
  static String milliseconds(Request request) {
    return Long.toString(request.timeout().toMillis() + 2);
  }
}
