package org.tritwise.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Rules for the main sources of every module. */
class SourcesTest {
  private static final Pattern PACKAGE = Pattern.compile("(?m)^package (\\S+);");
  private static final Pattern USE = Pattern.compile("(org\\.tritwise[a-z0-9.]*)\\.[A-Z]");
  private static final Pattern EXPORT = Pattern.compile("exports (\\S+);");

  @Test
  void noPackageDependsOnItself() throws IOException {
    Map<String, Set<String>> uses = new TreeMap<>();
    for (Path source : sources()) {
      String text = Files.readString(source);
      for (String user : matches(PACKAGE, text)) {
        uses.computeIfAbsent(user, name -> new TreeSet<>()).addAll(matches(USE, text));
      }
    }
    uses.forEach((user, used) -> used.remove(user));
    assertFalse(uses.values().stream().allMatch(Set::isEmpty));
    List<String> edgesInCycles = new ArrayList<>();
    uses.forEach(
        (user, used) ->
            used.stream()
                .filter(other -> reachable(other, uses).contains(user))
                .forEach(other -> edgesInCycles.add(user + " -> " + other)));
    assertEquals(List.of(), edgesInCycles);
  }

  /** Doclint can ask for comments only together with a tag for each parameter and result. */
  @Test
  void allExportedApiHasJavadoc() throws IOException {
    List<Path> exported = exportedSources();
    assertFalse(exported.isEmpty());
    List<String> bare = new ArrayList<>();
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      var inputs = files.getJavaFileObjectsFromPaths(exported);
      JavacTask task = (JavacTask) compiler.getTask(null, files, null, null, null, inputs);
      for (CompilationUnitTree unit : task.parse()) {
        for (Tree type : unit.getTypeDecls()) {
          TreePath path = new TreePath(new TreePath(unit), type);
          findBare(Trees.instance(task), path, unit.getPackageName().toString(), bare);
        }
      }
    }
    assertEquals(List.of(), bare);
  }

  private static void findBare(Trees trees, TreePath path, String owner, List<String> bare) {
    ModifiersTree modifiers;
    String name = owner + ".";
    if (path.getLeaf() instanceof ClassTree type) {
      modifiers = type.getModifiers();
      name += type.getSimpleName();
    } else if (path.getLeaf() instanceof MethodTree method) {
      modifiers = method.getModifiers();
      name += method.getName();
    } else if (path.getLeaf() instanceof VariableTree field) {
      modifiers = field.getModifiers();
      name += field.getName();
    } else {
      return;
    }
    Set<Modifier> flags = modifiers.getFlags();
    boolean visible =
        path.getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE
            ? !flags.contains(Modifier.PRIVATE)
            : flags.contains(Modifier.PUBLIC) || flags.contains(Modifier.PROTECTED);
    if (!visible || modifiers.toString().contains("@Override")) {
      return;
    }
    if (trees.getDocComment(path) == null) {
      bare.add(name);
    }
    if (path.getLeaf() instanceof ClassTree type) {
      for (Tree member : type.getMembers()) {
        findBare(trees, new TreePath(path, member), name, bare);
      }
    }
  }

  private static List<Path> exportedSources() throws IOException {
    List<Path> sources = sources();
    List<Path> exported = new ArrayList<>();
    for (Path source : sources) {
      if (source.endsWith("module-info.java")) {
        for (String name : matches(EXPORT, Files.readString(source))) {
          Path folder = source.resolveSibling(name.replace('.', '/'));
          sources.stream().filter(file -> file.getParent().equals(folder)).forEach(exported::add);
        }
      }
    }
    return exported;
  }

  private static List<Path> sources() throws IOException {
    Path root = Path.of("..");
    List<Path> sources = new ArrayList<>();
    String pom = Files.readString(root.resolve("pom.xml"));
    for (String module : matches(Pattern.compile("<module>(.*)</module>"), pom)) {
      Path main = root.resolve(module).resolve("src/main/java");
      if (Files.isDirectory(main)) {
        try (Stream<Path> tree = Files.walk(main)) {
          tree.filter(file -> file.toString().endsWith(".java")).sorted().forEach(sources::add);
        }
      }
    }
    return sources;
  }

  private static Set<String> reachable(String start, Map<String, Set<String>> uses) {
    Set<String> reached = new TreeSet<>();
    ArrayDeque<String> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      uses.getOrDefault(pending.pop(), Set.of()).stream()
          .filter(reached::add)
          .forEach(pending::push);
    }
    return reached;
  }

  private static List<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }
}
