package org.tritwise.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs every Java block of the README and the manual. A block is the body of a method,
 * and may begin with imports beyond the implied ones. A declaration that ends in {@code // => TEXT}
 * must give a value that prints as that text.
 */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```java\\s*$(.*?)^ *```");
  private static final Pattern IMPORT = Pattern.compile("(?m)^ *import .*$");
  private static final Pattern CLAIM = Pattern.compile("(?m)^(.*?(\\w+) = .*;) *// => (.*)$");

  private static final String IMPLIED =
      """
      import java.io.*; import java.math.*; import java.nio.file.*; import java.time.*;
      import java.util.*; import java.util.concurrent.*;
      import org.tritwise.core.*; import org.tritwise.ls.*; import org.tritwise.ternary.*;
      import org.tritwise.portfolio.*; import org.tritwise.portfolio.smtlib.*;
      import org.tritwise.quantifiers.*; import org.tritwise.workbench.*; import org.tritwise.z3.*;
      """;

  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> everyExampleRuns() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    List<String> sources = new ArrayList<>();
    for (Path page : pages()) {
      String text = Files.readString(page);
      for (MatchResult block : BLOCK.matcher(text).results().toList()) {
        long line = text.substring(0, block.start()).lines().count() + 1;
        String name = page.getFileName().toString().replaceAll("\\W", "_") + "_line_" + line;
        Path source = folder.resolve(name + ".java");
        sources.add(Files.writeString(source, program(name, block.group(1))).toString());
        tests.add(dynamicTest(name, () -> run(name)));
      }
    }
    assertFalse(tests.isEmpty());
    compile(sources);
    return tests;
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      Stream<Path> manual = docs.filter(file -> file.toString().endsWith(".md")).sorted();
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), manual).toList();
    }
  }

  private static String program(String name, String block) {
    StringBuilder text = new StringBuilder(IMPLIED);
    IMPORT.matcher(block).results().forEach(line -> text.append(line.group()));
    String body = IMPORT.matcher(block).replaceAll("");
    body = CLAIM.matcher(body).replaceAll(ManualTest::checked);
    if (body.contains("// =>")) {
      throw new IllegalArgumentException(name + ": '// =>' must end a one-line declaration");
    }
    return text
        + "public class "
        + name
        + " { public static void run() throws Exception {"
        + body
        + "}}";
  }

  private static String checked(MatchResult claim) {
    String literal = claim.group(3).strip().replace("\\", "\\\\").replace("\"", "\\\"");
    return Matcher.quoteReplacement(
        "%s org.junit.jupiter.api.Assertions.assertEquals(\"%s\", String.valueOf(%s));"
            .formatted(claim.group(1), literal, claim.group(2)));
  }

  private void compile(List<String> sources) {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-cp"));
    arguments.add(System.getProperty("java.class.path"));
    arguments.addAll(sources);
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertEquals(0, status, messages.toString(StandardCharsets.UTF_8));
  }

  private void run(String name) throws IOException, ReflectiveOperationException {
    URL[] path = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      loader.loadClass(name).getMethod("run").invoke(null);
    }
  }
}
