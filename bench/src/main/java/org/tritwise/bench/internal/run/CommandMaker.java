package org.tritwise.bench.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Makes a command line, given a directory for the files that it refers to. */
public interface CommandMaker {
  List<String> in(Path directory) throws IOException;
}
