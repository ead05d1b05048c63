package org.tritwise.bench.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A results file, locked and open for appending. It holds each run at most once, and only rows made
 * with the same settings. Any thread may call any method.
 */
public final class ResultsFile implements Closeable {
  private final Path path;

  // All access goes through this one descriptor: closing another would drop the POSIX lock.
  private final RandomAccessFile file;
  private final LongSet recorded = new LongOpenHashSet();
  private final Map<String, Settings> settingsBySolver = new HashMap<>();
  private @Nullable Limits limits;
  private RowFormat format = new RowFormat(Layout.STANDARD);

  private ResultsFile(Path path) throws IOException {
    this.path = path;
    file = new RandomAccessFile(path.toFile(), "rw");
  }

  /** Creates the file, or continues it if it is a results file. Any other is left untouched. */
  public static ResultsFile open(Path path) throws IOException {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new IOException(path + ": is not a regular file");
    }
    Path parent = path.toAbsolutePath().getParent();
    if (parent != null && !Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    ResultsFile results = new ResultsFile(path);
    try {
      results.lock();
      results.resume();
      return results;
    } catch (IOException e) {
      results.close();
      throw e;
    }
  }

  /** Fails unless rows of this contestant with these settings may join the file. */
  public synchronized void admit(String solver, Settings settings) throws IOException {
    if (limits == null) {
      limits = settings.limits();
    }
    if (!limits.equals(settings.limits())) {
      throw mixed("its rows were made with [" + limits + "], not [" + settings.limits() + "]");
    }
    Settings known = settingsBySolver.computeIfAbsent(solver, name -> settings);
    if (!known.equals(settings)) {
      throw mixed(
          "its rows for %s come from [%s], not [%s]"
              .formatted(solver, known.program(), settings.program()));
    }
  }

  public synchronized boolean contains(RunId id) {
    return recorded.contains(id.fingerprint());
  }

  /** Appends the row with a single write, unless its run is recorded already. */
  public synchronized void add(Row row) throws IOException {
    if (register(row)) {
      file.write(format.write(row).getBytes(UTF_8));
    }
  }

  /** Appends those rows of another results file that this one lacks. */
  public void addAll(Path other) throws IOException {
    if (!Files.isSameFile(other, path)) {
      ResultsReader.read(other, this::add);
    }
  }

  /** Passes every row to the sink. */
  public synchronized void read(ResultsReader.Sink sink) throws IOException {
    try {
      reader().readRows(sink);
    } finally {
      file.seek(file.length());
    }
  }

  @Override
  public synchronized void close() throws IOException {
    file.close();
  }

  private boolean register(Row row) throws IOException {
    admit(row.id().solver(), row.settings());
    return recorded.add(row.id().fingerprint());
  }

  private void lock() throws IOException {
    String busy = path + ": another tritwise batch is writing to it";
    try {
      if (file.getChannel().tryLock() == null) {
        throw new IOException(busy);
      }
    } catch (OverlappingFileLockException e) {
      throw new IOException(busy, e);
    }
  }

  private void resume() throws IOException {
    if (file.length() == 0) {
      file.write(Layout.STANDARD.header().getBytes(UTF_8));
      return;
    }
    ResultsReader reader = reader();
    if (!reader.isUtf8() || !reader.layout.endsWithFormat()) {
      throw new IOException(
          path + ": to add rows, save it as CSV UTF-8 with the column \"format\" last");
    }
    reader.readRows(this::register);
    format = new RowFormat(reader.layout);
    long lastLine = startOfLastLine();
    if (reader.endsInCutOffRow()) {
      file.setLength(lastLine);
    }
    file.seek(file.length());
    if (lastLine < file.length()) {
      file.write('\n');
    }
  }

  private long startOfLastLine() throws IOException {
    for (long start = file.length(); start > 0; start--) {
      file.seek(start - 1);
      int before = file.read();
      if (before == '\n' || before == '\r') {
        return start;
      }
    }
    return 0;
  }

  private ResultsReader reader() throws IOException {
    file.seek(0);
    return new ResultsReader(path, new FileInputStream(file.getFD()));
  }

  private IOException mixed(String cause) {
    return new IOException(path + ": " + cause + "; use the same settings or another results file");
  }
}
