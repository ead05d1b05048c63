package org.tritwise.core.internal.smtlib;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/** Turns a script as it was saved, perhaps compressed or in a wide encoding, into plain bytes. */
public final class Encoding {
  /** No command is shorter, so waiting for this many bytes never stalls a client on a pipe. */
  private static final int SIGNATURE = 4;

  private Encoding() {}

  /** The script without compression or a byte-order mark, in an encoding that extends ASCII. */
  public static InputStream open(InputStream saved) throws IOException {
    PushbackInputStream in = new PushbackInputStream(saved, SIGNATURE);
    int signature = peek(in);
    refuseOtherArchives(signature);
    if (signature >>> 16 == 0x1f8b) {
      in = new PushbackInputStream(new GZIPInputStream(new NeverDrained(in), 8192), SIGNATURE);
      signature = peek(in);
    }
    if (signature >>> 8 == 0xefbbbf) {
      in.skipNBytes(3);
      return in;
    }
    if (signature == 0xfffe0000 || signature == 0xfeff) {
      return new Transcoder(in, Charset.forName("UTF-32"));
    }
    if (signature >>> 16 == 0xfffe || signature >>> 16 == 0xfeff) {
      in.skipNBytes(2);
      return new Transcoder(in, signature >>> 16 == 0xfffe ? UTF_16LE : UTF_16BE);
    }
    // Without a mark, UTF-16 shows in the zero halves of the first two characters.
    if ((signature & 0x00ff00ff) == 0 || (signature & 0xff00ff00) == 0) {
      return new Transcoder(in, signature >>> 24 != 0 ? UTF_16LE : UTF_16BE);
    }
    return in;
  }

  /** Whether {@link #open} would leave the script as it is. This consumes the stream. */
  public static boolean isPlain(InputStream saved) throws IOException {
    byte[] head = saved.readNBytes(SIGNATURE);
    InputStream whole = new SequenceInputStream(new ByteArrayInputStream(head), saved);
    return Arrays.equals(head, open(whole).readNBytes(SIGNATURE));
  }

  /** The bytes as UTF-8 if they are valid as such, and else as Latin-1. */
  public static String decode(byte[] bytes) {
    return decode(bytes, 0, bytes.length);
  }

  static String decode(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, UTF_8);
    if (text.indexOf(0xfffd) < 0) {
      return text;
    }
    byte[] again = text.getBytes(UTF_8);
    boolean valid = Arrays.equals(again, 0, again.length, bytes, from, to);
    return valid ? text : new String(bytes, from, to - from, ISO_8859_1);
  }

  private static void refuseOtherArchives(int signature) throws IOException {
    String format =
        switch (signature) {
          case 0x28b52ffd -> "zstd";
          case 0xfd377a58 -> "xz";
          case 0x504b0304 -> "zip";
          default -> signature >>> 8 == 0x425a68 ? "bzip2" : "";
        };
    if (!format.isEmpty()) {
      throw new IOException("it is compressed with " + format + "; unpack it, or use gzip");
    }
  }

  private static int peek(PushbackInputStream in) throws IOException {
    byte[] head = new byte[SIGNATURE];
    int length = in.readNBytes(head, 0, SIGNATURE);
    in.unread(head, 0, length);
    int signature = 0;
    for (int i = 0; i < SIGNATURE; i++) {
      signature = signature << 8 | (i < length ? head[i] & 0xff : ' ');
    }
    return signature;
  }

  /** GZIPInputStream takes a pipe that is empty for a moment between two members for the end. */
  private static final class NeverDrained extends FilterInputStream {
    NeverDrained(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }

  /** Gives text of another encoding as UTF-8. */
  private static final class Transcoder extends InputStream {
    private final Reader reader;
    private final CharBuffer chars = CharBuffer.allocate(2048);
    private byte[] bytes = {};
    private int next;

    Transcoder(InputStream in, Charset charset) {
      reader = new InputStreamReader(in, charset);
    }

    @Override
    public int read() throws IOException {
      return hasMore() ? bytes[next++] & 0xff : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (!hasMore()) {
        return -1;
      }
      int count = Math.min(length, bytes.length - next);
      System.arraycopy(bytes, next, into, offset, count);
      next += count;
      return count;
    }

    private boolean hasMore() throws IOException {
      if (next == bytes.length && reader.read(chars.clear().limit(chars.capacity() - 1)) > 0) {
        if (Character.isHighSurrogate(chars.get(chars.position() - 1))) {
          chars.limit(chars.capacity()).put((char) reader.read());
        }
        bytes = chars.flip().toString().getBytes(UTF_8);
        next = 0;
      }
      return next < bytes.length;
    }
  }
}
