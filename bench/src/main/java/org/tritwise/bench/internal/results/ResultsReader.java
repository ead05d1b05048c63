package org.tritwise.bench.internal.results;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Streams the rows of a results file, as we wrote it or as a spreadsheet saved it again. */
public final class ResultsReader {
  /** Takes rows one at a time. */
  public interface Sink {
    void accept(Row row) throws IOException;
  }

  private static final int MOST_LINES_ABOVE_HEADER = 10;

  private final Path path;
  private final Charset charset;
  private final Reader text;
  private final char[] buffer = new char[8192];
  private int position;
  private int limit;
  private long lineNumber;
  private long nextLineNumber = 1;
  private char previous;
  private boolean lineEnded;
  private boolean cutOff;
  final Layout layout;

  /** Reads the header. The caller closes the stream. */
  ResultsReader(Path path, InputStream bytes) throws IOException {
    this.path = path;
    InputStream buffered = new BufferedInputStream(bytes);
    charset = charsetOf(buffered);
    text = new InputStreamReader(buffered, charset);
    layout = readHeader();
  }

  /** Passes each whole row to the sink. A last row that a kill cut off is left out. */
  public static void read(Path path, Sink sink) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException(path + ": is a directory, not a results file");
    }
    try (InputStream bytes = Files.newInputStream(path)) {
      new ResultsReader(path, bytes).readRows(sink);
    }
  }

  void readRows(Sink sink) throws IOException {
    RowFormat format = new RowFormat(layout);
    for (String line = nextLine(); line != null; line = nextLine()) {
      List<String> cells = layout.split(line);
      if (!lineEnded && format.isCutOff(cells) && !line.contains("\n")) {
        cutOff = true;
      } else if (line.indexOf(Cells.UNDECODABLE) >= 0) {
        throw failure("the text is not " + charset + "; save the file as CSV UTF-8");
      } else if (cells.isEmpty() && !line.isEmpty()) {
        throw failure("a quotation mark has no partner");
      } else if (!cells.stream().allMatch(String::isEmpty) && !repeatsHeader(line, cells)) {
        sink.accept(parse(format, cells));
      }
    }
  }

  boolean endsInCutOffRow() {
    return cutOff;
  }

  boolean isUtf8() {
    return charset.equals(UTF_8);
  }

  /** Files joined with {@code cat} have a header for each part. */
  private boolean repeatsHeader(String line, List<String> cells) {
    return layout.cell(cells, Column.SEED).equalsIgnoreCase(Column.SEED.toString())
        && Layout.ofHeader(line) != null;
  }

  private Row parse(RowFormat format, List<String> cells) throws IOException {
    try {
      return format.read(cells);
    } catch (IllegalArgumentException e) {
      throw failure(String.valueOf(e.getMessage()));
    }
  }

  private Layout readHeader() throws IOException {
    for (int i = 0; i < MOST_LINES_ABOVE_HEADER; i++) {
      String line = nextLine();
      Layout found = line == null ? null : Layout.ofHeader(line);
      if (found != null) {
        if (!found.missingColumns().isEmpty()) {
          throw failure("the header lacks the columns " + found.missingColumns());
        }
        return found;
      }
    }
    throw new IOException(
        path + ": not a results file of tritwise batch: it has no header \"file,solver,seed,...\"");
  }

  /** The next line, continued while a quoted cell is open; null at the end. */
  private @Nullable String nextLine() throws IOException {
    StringBuilder line = new StringBuilder();
    lineNumber = nextLineNumber;
    boolean quoted = false;
    while (position < limit || refill()) {
      char c = buffer[position++];
      boolean secondHalfOfBreak = c == '\n' && previous == '\r';
      previous = c;
      if (secondHalfOfBreak || c == '\uFEFF') {
        continue;
      }
      if (c == '\n' || c == '\r') {
        nextLineNumber++;
        if (!quoted) {
          lineEnded = true;
          return line.toString();
        }
      }
      quoted ^= c == '"';
      line.append(c == '\r' ? '\n' : c);
    }
    lineEnded = false;
    return line.isEmpty() ? null : line.toString();
  }

  private boolean refill() throws IOException {
    position = 0;
    limit = text.read(buffer);
    return limit > 0;
  }

  private static Charset charsetOf(InputStream bytes) throws IOException {
    bytes.mark(2);
    int first = bytes.read();
    int second = bytes.read();
    bytes.reset();
    if (second == 0 || (first == 0xFF && second == 0xFE)) {
      return UTF_16LE;
    }
    return first == 0 || (first == 0xFE && second == 0xFF) ? UTF_16BE : UTF_8;
  }

  private IOException failure(String cause) {
    return new IOException(path + ":" + lineNumber + ": " + cause);
  }
}
