package org.tritwise.bench.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.tritwise.core.internal.smtlib.Encoding;

/** The worker's side of the {@link Protocol}. */
public final class Worker {
  private Worker() {}

  /** Answers requests until the input ends. An exception in the driver ends the worker. */
  public static void serve(Driver driver, InputStream in, OutputStream out) throws IOException {
    BufferedReader requests = new BufferedReader(new InputStreamReader(in, UTF_8));
    send(Protocol.READY, out);
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      try {
        Request request = read(line);
        driver.solve(request);
        send(request.reply(), out);
      } catch (OutOfMemoryError e) {
        send(Protocol.MEMOUT, out);
        return;
      }
    }
  }

  private static Request read(String line) throws IOException {
    String[] words = line.split(" ", 3);
    try (InputStream saved = Files.newInputStream(Path.of(URI.create(words[2])))) {
      Duration timeout = Duration.of(Long.parseLong(words[1]), ChronoUnit.MICROS);
      return new Request(Encoding.open(saved).readAllBytes(), Long.parseLong(words[0]), timeout);
    }
  }

  private static void send(String lines, OutputStream out) throws IOException {
    // A native solver may have left a line unfinished.
    out.write(("\n" + lines + "\n").getBytes(UTF_8));
    out.flush();
  }
}
