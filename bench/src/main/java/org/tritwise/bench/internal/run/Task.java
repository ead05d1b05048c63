package org.tritwise.bench.internal.run;

import java.nio.file.Path;
import org.tritwise.bench.internal.results.RunId;

/** A run that is still to do. */
record Task(Contestant contestant, Path file, RunId id) {}
