package dev.keyward.bootstrap.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Draws docs/architecture.md's diagrams and tables from the code. A failure prints what to paste.
 */
class ArchitecturePageTest {
  private final String page =
      Files.readString(Checkout.ROOT.resolve("docs/architecture.md")).replace("\r", "");

  ArchitecturePageTest() throws IOException {}

  @Test
  void theDiagramOfModules() {
    Map<String, String> modules = new HashMap<>();
    Function<JavaClass, String> moduleOf =
        type -> modules.computeIfAbsent(type.getPackageName(), first -> Checkout.moduleOf(type));

    assertOnPage(diagram(Checkout.MODULES, Function.identity(), uses(moduleOf)));
  }

  @Test
  void theDiagramOfAreas() {
    // ArchitectureTest reports that, and a diagram of the breach would be the wrong cure.
    assumeTrue(
        AreaRules.all().stream().noneMatch(rule -> rule.evaluate(Classes.PRODUCT).hasViolation()));
    Map<Area, Set<Area>> uses = uses(type -> Area.of(type.getName()).orElseThrow());

    assertOnPage(
        diagram(List.of(Area.values()), area -> area.name().toLowerCase(Locale.ROOT), uses));
    for (Area area : Area.values()) {
      assertThat(area.mayUse)
          .as("what '%s' declares and uses", area.title)
          .hasSameElementsAs(uses.getOrDefault(area, Set.of()));
    }
  }

  @Test
  void theTableOfAreas() {
    assertOnPage(
        "|---|---|\n"
            + Stream.of(Area.values())
                .map(
                    area ->
                        "| "
                            + area.title
                            + " | "
                            + area.features.stream()
                                .sorted()
                                .map(name -> "`" + name + "`")
                                .collect(Collectors.joining(", "))
                            + " |\n")
                .collect(Collectors.joining())
            + "\n");
  }

  @Test
  void theTableOfPortsLacksNone() {
    String table = page.substring(page.indexOf("| Port | Adapter |")).split("\n\n", 2)[0];

    assertThat(Classes.ports())
        .extracting(JavaClass::getSimpleName)
        .filteredOn(name -> !name.endsWith("Store"))
        .filteredOn(name -> !table.contains("`" + name + "`"))
        .as("ports that the table in docs/architecture.md lacks")
        .isEmpty();
  }

  private void assertOnPage(String drawn) {
    assertThat(page.contains(drawn))
        .withFailMessage("docs/architecture.md should hold:%n%s", drawn)
        .isTrue();
  }

  private static <T> Map<T, Set<T>> uses(Function<JavaClass, T> groupOf) {
    Map<T, Set<T>> uses = new HashMap<>();
    for (JavaClass type : Classes.PRODUCT) {
      T from = groupOf.apply(type);
      type.getDirectDependenciesFromSelf().stream()
          .map(use -> use.getTargetClass().getBaseComponentType())
          .filter(used -> used.getName().startsWith("dev.keyward."))
          .map(groupOf)
          .filter(to -> !to.equals(from))
          .forEach(to -> uses.computeIfAbsent(from, first -> new HashSet<>()).add(to));
    }
    return uses;
  }

  /** Without the arrows that a longer path implies. */
  private static <T> String diagram(List<T> nodes, Function<T, String> id, Map<T, Set<T>> uses) {
    StringBuilder drawn = new StringBuilder("```mermaid\nflowchart TD\n");
    for (T from : nodes) {
      Set<T> used = uses.getOrDefault(from, Set.of());
      nodes.stream()
          .filter(used::contains)
          .filter(
              to ->
                  used.stream().noneMatch(other -> uses.getOrDefault(other, Set.of()).contains(to)))
          .forEach(
              to ->
                  drawn
                      .append("  ")
                      .append(id.apply(from))
                      .append(" --> ")
                      .append(id.apply(to))
                      .append('\n'));
    }
    return drawn.append("```").toString();
  }
}
