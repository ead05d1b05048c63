package org.tritwise.workbench.internal.synth;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Draws a condition as a PNG image, which unlike ImageIO needs no desktop module. */
public final class Plot {
  private static final int SIDE = 512;
  private static final long SIGNATURE = 0x8950_4e47_0d0a_1a0aL;

  private Plot() {}

  /** White where the square table, of at most 512 rows, is true; its first row is at the top. */
  public static byte[] png(boolean[][] table) throws IOException {
    ByteArrayOutputStream pixels = new ByteArrayOutputStream();
    try (DeflaterOutputStream rows = new DeflaterOutputStream(pixels)) {
      for (int y = 0; y < SIDE; y++) {
        byte[] row = new byte[1 + SIDE]; // the first byte says that the row is not filtered
        for (int x = 0; x < SIDE; x++) {
          row[1 + x] = (byte) (table[y * table.length / SIDE][x * table.length / SIDE] ? -1 : 0);
        }
        rows.write(row);
      }
    }
    ByteArrayOutputStream image = new ByteArrayOutputStream();
    image.write(ByteBuffer.allocate(Long.BYTES).putLong(SIGNATURE).array());
    byte[] eightBitGrey = {8, 0, 0, 0, 0};
    image.write(
        chunk("IHDR", ByteBuffer.allocate(13).putInt(SIDE).putInt(SIDE).put(eightBitGrey).array()));
    image.write(chunk("IDAT", pixels.toByteArray()));
    image.write(chunk("IEND", new byte[0]));
    return image.toByteArray();
  }

  private static byte[] chunk(String type, byte[] data) {
    ByteBuffer chunk =
        ByteBuffer.allocate(data.length + 12)
            .putInt(data.length)
            .put(type.getBytes(US_ASCII))
            .put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), Integer.BYTES, data.length + type.length());
    return chunk.putInt((int) checksum.getValue()).array();
  }
}
