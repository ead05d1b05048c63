package org.tritwise.jmh;

import com.sun.management.ThreadMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.Locale;

/** Readings of the clock, of the collector's time, and of the bytes that this thread allocated. */
record Usage(long nanos, long collectorMillis, long allocatedBytes) {
  static Usage now() {
    return new Usage(
        System.nanoTime(),
        ManagementFactory.getGarbageCollectorMXBeans().stream()
            .mapToLong(GarbageCollectorMXBean::getCollectionTime)
            .sum(),
        ManagementFactory.getPlatformMXBean(ThreadMXBean.class).getCurrentThreadAllocatedBytes());
  }

  /** The heap in use after a full collection. */
  static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  String since(Usage start) {
    return String.format(
        Locale.ROOT,
        "%.2f s, %.2f s of it collecting, %d MB allocated",
        (nanos - start.nanos) / 1e9,
        (collectorMillis - start.collectorMillis) / 1e3,
        (allocatedBytes - start.allocatedBytes) / 1_000_000);
  }
}
