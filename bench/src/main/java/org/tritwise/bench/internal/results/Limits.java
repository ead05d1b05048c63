package org.tritwise.bench.internal.results;

/**
 * The settings that all contestants of a batch share.
 *
 * @param start {@code cold}, or {@code warm} and the length of the warm-up
 */
public record Limits(long timeoutMicros, long memoryMegabytes, long jobs, String start) {
  @Override
  public String toString() {
    return "timeout %s s, memory %s MB, jobs %s, %s"
        .formatted(Micros.asSeconds(timeoutMicros), memoryMegabytes, jobs, start);
  }
}
