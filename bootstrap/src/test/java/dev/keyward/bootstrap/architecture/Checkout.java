package dev.keyward.bootstrap.architecture;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The project's own files. Maven runs these tests in the folder of this module. */
final class Checkout {
  static final Path ROOT = Path.of("..");
  static final List<String> MODULES =
      List.of("bootstrap", "adapters-web", "adapters-persistence", "application", "domain");

  private Checkout() {}

  static List<Path> productSources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module : MODULES) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(module).resolve("src/main/java"))) {
        files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
      }
    }
    return sources;
  }

  static String moduleOf(JavaClass type) {
    String folder = "src/main/java/" + type.getPackageName().replace('.', '/');
    return MODULES.stream()
        .filter(
            module ->
                Files.exists(ROOT.resolve(module).resolve(folder).resolve("package-info.java")))
        .findFirst()
        .orElseThrow(() -> new AssertionError(type.getPackageName() + " has no package-info.java"));
  }
}
