package dev.keyward.bootstrap.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ArchitectureTest {
  @TestFactory
  Stream<DynamicTest> theLayers() {
    return checks(KeywardRules.all(AdapterLibraries.standard()), Classes.PRODUCT);
  }

  @TestFactory
  Stream<DynamicTest> theAreas() {
    return checks(AreaRules.all(), Classes.PRODUCT);
  }

  @TestFactory
  Stream<DynamicTest> thePorts() {
    return checks(PortRules.all(), Classes.withTests());
  }

  @Test
  void noImportCrossesAnAreaEither() throws IOException {
    List<String> objections = new ArrayList<>();
    for (Path source : Checkout.productSources()) {
      String name = source.getFileName().toString().replace(".java", "");
      objections.addAll(AreaRules.objectionsToImports(name, Files.readString(source)));
    }

    assertThat(objections).isEmpty();
  }

  @Test
  void everyDeclaredFeatureExistsAndHasOneArea() {
    Set<String> inCode =
        Classes.PRODUCT.stream()
            .flatMap(type -> Area.featureOf(type.getName()).stream())
            .collect(Collectors.toSet());

    assertThat(Stream.of(Area.values()).flatMap(area -> area.features.stream()))
        .doesNotHaveDuplicates()
        .isSubsetOf(inCode);
  }

  private static Stream<DynamicTest> checks(List<ArchRule> rules, JavaClasses classes) {
    return rules.stream()
        .map(rule -> dynamicTest(rule.getDescription(), () -> rule.check(classes)));
  }
}
