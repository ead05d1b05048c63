package org.tritwise.portfolio.internal.fallback;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The three streams of a process, each on a thread, so that no pipe can block the caller. */
final class Pipes implements AutoCloseable {
  private static final int CHUNK = 8192;

  private interface Pump {
    void run() throws IOException, InterruptedException;
  }

  private final BlockingQueue<String> input = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> output = new ArrayBlockingQueue<>(16);
  private final Thread errorReader;
  private final List<Thread> threads;
  private volatile String diagnostics = "";

  Pipes(Process process) {
    errorReader = start(() -> readErrors(process.getErrorStream()));
    threads =
        List.of(
            errorReader,
            start(() -> write(process.getOutputStream())),
            start(() -> read(process.getInputStream())));
  }

  void send(String text) {
    input.add(text);
  }

  /** More of the standard output: empty at its end, and null if none came in time. */
  @Nullable String receive(int milliseconds) throws InterruptedException {
    return output.poll(milliseconds, TimeUnit.MILLISECONDS);
  }

  /** The last line on standard error of a process that has ended. */
  String lastDiagnostic() throws InterruptedException {
    errorReader.join(200);
    String text = diagnostics.strip();
    return text.substring(text.lastIndexOf('\n') + 1);
  }

  @Override
  public void close() {
    threads.forEach(Thread::interrupt);
  }

  private static Thread start(Pump pump) {
    Thread thread =
        new Thread(
            () -> {
              try {
                pump.run();
              } catch (IOException | InterruptedException e) {
                // The process is gone or no longer wanted. Whoever waits for a reply reports that.
              }
            },
            "tritwise-fallback");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private void write(OutputStream stream) throws IOException, InterruptedException {
    try (stream) {
      while (true) {
        stream.write(input.take().getBytes(UTF_8));
        stream.flush();
      }
    }
  }

  private void read(InputStream stream) throws IOException, InterruptedException {
    try (Reader reader = new InputStreamReader(stream, UTF_8)) {
      char[] chars = new char[CHUNK];
      for (int count = reader.read(chars); count > 0; count = reader.read(chars)) {
        output.put(new String(chars, 0, count));
      }
      output.put("");
    }
  }

  private void readErrors(InputStream stream) throws IOException {
    try (stream) {
      byte[] bytes = new byte[CHUNK];
      for (int count = stream.read(bytes);
          count > 0 && !Thread.currentThread().isInterrupted();
          count = stream.read(bytes)) {
        String all = diagnostics + new String(bytes, 0, count, UTF_8);
        diagnostics = all.substring(Math.max(0, all.length() - CHUNK));
      }
    }
  }
}
