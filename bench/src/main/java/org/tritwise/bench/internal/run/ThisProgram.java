package org.tritwise.bench.internal.run;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** The running JVM and its code, for starting more of the same. */
public final class ThisProgram {
  /** Options that name a port or an output file, which two JVMs cannot share. */
  private static final Pattern NOT_INHERITED =
      Pattern.compile("-(agentlib|javaagent|XX:(ArchiveClassesAtExit|DumpLoadedClassList)).*");

  private ThisProgram() {}

  /** Runs a main class with this JVM's options, which the launcher chose, and then some more. */
  public static List<String> command(
      List<String> moreOptions, Class<?> main, List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !NOT_INHERITED.matcher(option).matches())
        .forEach(command::add);
    command.addAll(moreOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(arguments);
    return command;
  }

  /** A fingerprint of the code that a new JVM would load. The same sources give the same jar. */
  public static String build() throws IOException {
    CRC32 checksum = new CRC32();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.isEmpty() && Files.exists(Path.of(entry))) {
        try (Stream<Path> tree = Files.walk(Path.of(entry))) {
          for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
            checksum.update(Files.readAllBytes(file));
          }
        }
      }
    }
    return "crc-" + Long.toHexString(checksum.getValue());
  }
}
