package org.tritwise.bench.internal.run;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The files of a batch. They are walked again for each use, so no list of them is kept. */
public final class Benchmarks {
  /** Takes files one at a time, each with the name that its rows carry. */
  interface Visitor {
    void visit(Path file, String name) throws IOException;
  }

  private final Set<Path> roots = new HashSet<>();
  private final List<Path> orderedRoots = new ArrayList<>();
  private final String workingDirectory = uriPath(Path.of("").toAbsolutePath());

  /** Takes each file as it is, and from each directory all .smt2 and .smt2.gz files below it. */
  public Benchmarks(List<Path> filesAndDirectories) throws IOException {
    for (Path given : filesAndDirectories) {
      if (!Files.exists(given)) {
        throw new NoSuchFileException(given.toString());
      }
      Path root = given.toAbsolutePath().normalize();
      if (roots.add(root)) {
        orderedRoots.add(root);
      }
    }
  }

  /** Visits each file once, in the same order every time. */
  void forEach(Visitor visitor) throws IOException {
    for (Path root : orderedRoots) {
      if (Files.isDirectory(root)) {
        walk(root, new HashSet<>(), visitor);
      } else {
        visitor.visit(root, name(root));
      }
    }
  }

  private void walk(Path directory, Set<Path> ancestors, Visitor visitor) throws IOException {
    Path real = directory.toRealPath();
    if (!ancestors.add(real)) {
      return; // A link that leads back up.
    }
    for (Path entry : sortedEntries(directory)) {
      Path path = directory.resolve(entry);
      if (roots.contains(path)) {
        continue; // It has a turn of its own.
      }
      if (Files.isDirectory(path)) {
        walk(path, ancestors, visitor);
      } else if (entry.toString().endsWith(".smt2") || entry.toString().endsWith(".smt2.gz")) {
        visitor.visit(path, name(path));
      }
    }
    ancestors.remove(real);
  }

  private static List<Path> sortedEntries(Path directory) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(directory)) {
      stream.forEach(entry -> entries.add(entry.getFileName()));
    }
    entries.sort(null);
    return entries;
  }

  /** Relative below the working directory and absolute elsewhere, however it was spelt. */
  private String name(Path file) {
    String name = uriPath(file);
    return name.startsWith(workingDirectory) ? name.substring(workingDirectory.length()) : name;
  }

  /** Unlike {@code toString}, the URI keeps a name's bytes whatever the locale. */
  private static String uriPath(Path path) {
    String decoded = path.toUri().getPath();
    return decoded.contains("\uFFFD") ? path.toUri().getRawPath() : decoded;
  }
}
