package org.tritwise.core.internal.util;

import java.util.List;
import java.util.stream.Stream;

/** A process together with all that it started. */
public final class Processes {
  private Processes() {}

  /** The process, and then its descendants. */
  public static List<ProcessHandle> family(Process process) {
    return Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
  }

  /** Kills the family without waiting, unless the process has ended. */
  public static void killFamily(Process process) {
    if (process.isAlive()) {
      // Not Process.destroyForcibly, which closes the pipes and so waits for a blocked writer.
      family(process).forEach(ProcessHandle::destroyForcibly);
    }
  }
}
