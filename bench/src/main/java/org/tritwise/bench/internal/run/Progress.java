package org.tritwise.bench.internal.run;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;

/** A one-line progress bar with an estimate of the time left. */
public final class Progress {
  private static final int WIDTH = 30;
  private static final long NANOS_PER_SECOND = 1_000_000_000;
  private static final long REDRAW_NANOS = NANOS_PER_SECOND / 10;

  private final PrintWriter terminal;
  private final LongSupplier nanoClock;
  private long total;
  private long done;
  private long startNanos;
  private long drawnNanos;

  public Progress(PrintWriter terminal, LongSupplier nanoClock) {
    this.terminal = terminal;
    this.nanoClock = nanoClock;
  }

  synchronized void start(long runs) {
    total = runs;
    startNanos = nanoClock.getAsLong();
    draw();
  }

  synchronized void advance() {
    done++;
    if (nanoClock.getAsLong() - drawnNanos >= REDRAW_NANOS) {
      draw();
    }
  }

  synchronized void finish() {
    terminal.print("\r\033[K");
    terminal.flush();
  }

  private void draw() {
    drawnNanos = nanoClock.getAsLong();
    int filled = (int) (WIDTH * Math.min(done, total) / Math.max(1, total));
    terminal.print("\r[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] ");
    terminal.print(done + "/" + total + " runs");
    if (done > 0) {
      double elapsed = (double) (drawnNanos - startNanos) / NANOS_PER_SECOND;
      long left = Math.round(elapsed * (double) Math.max(0, total - done) / (double) done);
      terminal.printf(
          Locale.ROOT, ", about %d:%02d:%02d left", left / 3600, left / 60 % 60, left % 60);
    }
    terminal.print("\033[K");
    terminal.flush();
  }
}
