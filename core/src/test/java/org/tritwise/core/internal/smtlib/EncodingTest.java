package org.tritwise.core.internal.smtlib;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tritwise.core.Budget;
import org.tritwise.core.Terms;

class EncodingTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "ISO-8859-1, false",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true"
  })
  void everyEncodingReadsAlike(String charset, boolean marked) throws IOException {
    String text = (marked ? "\uFEFF" : "") + "; café 😀\r\n".repeat(999) + "(bvadd\tx |é ü|)";
    byte[] plain = text.getBytes(Charset.forName(charset));

    assertEquals("(bvadd x |é ü|)", read(plain));
    assertEquals(read("(bvadd x |é ü|)".getBytes(UTF_8)), read(gzip(plain)));
  }

  @Test
  void readsAllMembersOfAnArchiveFromASlowPipe() throws IOException {
    InputStream pipe =
        new SequenceInputStream(
            new ByteArrayInputStream(gzip("(assert a)".getBytes(UTF_8))),
            new ByteArrayInputStream(gzip("(assert b)".getBytes(UTF_8))));
    assertEquals("(assert a)(assert b)", Encoding.decode(Encoding.open(pipe).readAllBytes()));
  }

  private static byte[] gzip(byte[] plain) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(plain);
    }
    return packed.toByteArray();
  }

  private static String read(byte[] saved) throws IOException {
    return Reading.term(new Terms(), new ByteArrayInputStream(saved), Budget.unlimited())
        .toString();
  }
}
