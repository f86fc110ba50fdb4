package dev.keyward.bootstrap.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds japicmp to the promise. In each pair of sources, only the type A is supported. */
class BreakingChangesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          interface A { void a(); } | interface A { void a(); default void b() {} }
          interface A { void a(); } | interface A { void a(); static void b() {} }
          interface A { void a(); } | interface A { default void a() {} }
          interface A { void a(); } | interface A { void a(); } interface B { void b(); }
          interface A {} | interface A extends B {} interface B { default void b() {} }
          interface A {} interface B { void b(); } | interface A {}
          enum A { X } | enum A { X, Y }
          record A(int x) {} | record A(int x, int y) { public A(int x) { this(x, 0); } }
          class A {} | class A { public void a() {} }
          """)
  void growthPasses(String older, String newer) throws IOException {
    assertThat(changes(older, newer)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          interface A {} | interface A { void a(); } | METHOD_ADDED_TO_INTERFACE
          interface A {} | interface A extends B {} interface B { void b(); } | METHOD_ABSTRACT_ADDED
          interface A { default void a() {} } | interface A { void a(); } | METHOD_NOW_ABSTRACT
          interface A { void a(); } | interface A {} | METHOD_REMOVED
          interface A { List<Long> a(); } | interface A { List<Byte> a(); } | GENERICS_CHANGED
          interface A { void a(List<Long> x); } | interface A { void a(List<Byte> x); } | GENERICS_CHANGED
          interface A {} | interface B {} | CLASS_REMOVED
          enum A { X, Y } | enum A { X } | FIELD_REMOVED
          record A(int x) {} | record A(int x, int y) {} | CONSTRUCTOR_REMOVED
          abstract class A {} | abstract class A { protected abstract void a(); } | METHOD_ABSTRACT_ADDED
          class A {} | final class A {} | CLASS_NOW_NOT_EXTENDABLE
          """)
  void aBreakIsNamed(String older, String newer, String change) throws IOException {
    assertThat(changes(older, newer))
        .anySatisfy(line -> assertThat(line).startsWith("Api$A").contains(change));
  }

  private List<String> changes(String older, String newer) throws IOException {
    return BreakingChanges.between(
        List.of(jar("older", older)), List.of(jar("newer", newer)), Set.of("Api$A"));
  }

  /** As members of an interface, the types are public. */
  private Path jar(String name, String types) throws IOException {
    Path classes = Files.createDirectory(folder.resolve(name));
    Path source = classes.resolve("Api.java");
    Path jar = folder.resolve(name + ".jar");
    Files.writeString(source, "import java.util.List; public interface Api { " + types + " }");
    run("javac", "-proc:none", "--release", "17", "-cp", classes.toString(), source.toString());
    run("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
    return jar;
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .as(tool)
        .isZero();
  }
}
