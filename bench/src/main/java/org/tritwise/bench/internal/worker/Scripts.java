package org.tritwise.bench.internal.worker;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Opens benchmark files, compressed or not. */
public final class Scripts {
  private Scripts() {}

  public static boolean isCompressed(Path file) {
    return file.toString().endsWith(".gz");
  }

  public static InputStream open(Path file) throws IOException {
    InputStream bytes = Files.newInputStream(file);
    try {
      return isCompressed(file) ? new GZIPInputStream(new BufferedInputStream(bytes)) : bytes;
    } catch (IOException e) {
      bytes.close();
      throw e;
    }
  }
}
