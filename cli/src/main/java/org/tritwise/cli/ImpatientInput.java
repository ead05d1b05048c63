package org.tritwise.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A stream that fails instead of waiting for input long past a deadline. */
final class ImpatientInput extends InputStream {
  /** Time for a client to ask why its check answered unknown, and to say goodbye. */
  private static final long GRACE_NANOS = 250_000_000;

  private final InputStream in;
  private final long deadline;
  private final ExecutorService reader = Executors.newSingleThreadExecutor(ImpatientInput::daemon);
  private long graceLeft = GRACE_NANOS;

  ImpatientInput(InputStream in, Duration timeout) {
    this.in = in;
    this.deadline = System.nanoTime() + timeout.toNanos();
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (in.available() > 0) {
      return in.read(into, offset, length);
    }
    long start = System.nanoTime();
    long timeLeft = Math.max(deadline - start, 0);
    try {
      return reader
          .submit(() -> in.read(into, offset, length))
          .get(timeLeft + graceLeft, TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw new IOException("the timeout passed while waiting for it", e);
    } catch (ExecutionException e) {
      throw new IOException(String.valueOf(e.getCause()), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      graceLeft -= Math.max(System.nanoTime() - start - timeLeft, 0);
    }
  }

  @Override
  public int available() throws IOException {
    return in.available();
  }

  /** Leaves the stream below open: a thread may still be blocked on it. */
  @Override
  public void close() {
    reader.shutdown();
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "tritwise-input");
    thread.setDaemon(true);
    return thread;
  }
}
