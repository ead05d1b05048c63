package org.tritwise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** The archive of this build, unpacked into a folder whose name has a space. */
final class Installation {
  /** Standard error counts as output, as it does for some clients. */
  record Run(int status, String output) {}

  final Path home;
  final Path launcher;
  private final Path work;

  Installation(Path work) throws IOException, InterruptedException {
    assumeInstalled("sh");
    assumeInstalled("tar");
    this.work = work;
    home = Files.createDirectory(work.resolve("my tools"));
    launcher = home.resolve("tritwise");
    String archive = System.getProperty("tritwise.archive");
    assertEquals(
        new Run(0, ""), run("tar", "-xzf", archive, "--strip-components=1", "-C", home.toString()));
    Files.createDirectory(work.resolve("bin"));
    Files.createSymbolicLink(work.resolve("bin/bitwuzla"), Path.of("../my tools/tritwise"));
  }

  static void assumeInstalled(String program) {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> new File(folder, program).canExecute()),
        program + " is not installed");
  }

  /** Starts a program in the work folder, with the launcher on its path as {@code bitwuzla}. */
  Process start(String... command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(work.toFile());
    builder.environment().put("PATH", work.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("XDG_CACHE_HOME", work.resolve("cache").toString());
    return builder.redirectErrorStream(true).start();
  }

  Run run(String... command) throws IOException, InterruptedException {
    Process process = start(command);
    process.getOutputStream().close();
    FutureTask<byte[]> output = new FutureTask<>(process.getInputStream()::readAllBytes);
    new Thread(output).start();
    try {
      return new Run(process.waitFor(), new String(output.get(), UTF_8));
    } catch (ExecutionException e) {
      throw new IOException(e);
    } finally {
      // A test that times out is interrupted while it waits above.
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
