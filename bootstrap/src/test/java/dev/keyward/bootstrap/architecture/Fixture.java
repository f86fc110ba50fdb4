package dev.keyward.bootstrap.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Classes compiled during a test, so that they can break the rules in the product's packages. */
final class Fixture {
  private final Path folder;
  private final String base;
  private final List<String> sources = new ArrayList<>();
  private final List<String> tests = new ArrayList<>();

  Fixture(Path folder) {
    this(folder, "dev.keyward");
  }

  Fixture(Path folder, String base) {
    this.folder = folder;
    this.base = base;
  }

  /** Adds a public class, named from below the base package. */
  Fixture with(String name, String members) throws IOException {
    return declaring(name, "public class %s { " + members + " }");
  }

  /** Adds any type. Its simple name goes where the declaration has {@code %s}. */
  Fixture declaring(String name, String declaration) throws IOException {
    int dot = name.lastIndexOf('.');
    String simpleName = name.substring(dot + 1);
    String source =
        "package "
            + base
            + "."
            + name.substring(0, dot)
            + "; "
            + declaration.replace("%s", simpleName);
    sources.add(Files.writeString(folder.resolve(simpleName + ".java"), source).toString());
    return this;
  }

  /** Like {@link #declaring}, among the test classes. */
  Fixture testing(String name, String declaration) throws IOException {
    tests.add((base + "." + name).replace('.', '/') + ".class");
    return declaring(name, declaration);
  }

  List<String> violationsOf(ArchRule rule) {
    return rule.evaluate(compile()).getFailureReport().getDetails();
  }

  void assertBreaks(ArchRule rule, String culprit) {
    assertThat(violationsOf(rule)).anyMatch(violation -> violation.contains(culprit));
  }

  JavaClasses compile() {
    String classPath = System.getProperty("java.class.path");
    Stream<String> options = Stream.of("-proc:none", "-cp", classPath, "-d", folder.toString());
    String[] arguments = Stream.concat(options, sources.stream()).toArray(String[]::new);
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments) != 0) {
      throw new IllegalArgumentException("The fixture does not compile: " + sources);
    }
    tests.forEach(this::moveToTestClasses);
    return new ClassFileImporter().importPath(folder);
  }

  private void moveToTestClasses(String file) {
    Path target = folder.resolve("test-classes").resolve(file);
    try {
      Files.createDirectories(target.getParent());
      Files.move(folder.resolve(file), target, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
