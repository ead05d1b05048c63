package org.tritwise.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArgumentFilesTest {
  @Test
  void savedArgumentsComeBackUnchanged(@TempDir Path folder) throws IOException {
    List<String> arguments =
        List.of(" spaces ", "#hash", "@at", "\"quoted\"", "café", "", "a\nb", "@c\rd");
    List<String> saved = ArgumentFiles.save(arguments, folder.resolve("list"));
    assertEquals(3, saved.size());
    assertEquals(arguments, ArgumentFiles.expand(saved));
  }
}
