package org.example.swap;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.keyward.bootstrap.architecture.AdapterLibraries;
import dev.keyward.bootstrap.architecture.KeywardRules;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ArchitectureTest {
  private static final String BASE = "org.example.swap";

  @TestFactory
  Stream<DynamicTest> theseAdaptersKeepThePublishedRules() {
    JavaClasses classes =
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(BASE);
    AdapterLibraries libraries =
        AdapterLibraries.standard()
            .allow("yubico", "com.yubico", "com.upokecenter", "com.fasterxml.jackson");

    return KeywardRules.all(BASE, libraries).stream()
        .map(rule -> dynamicTest(rule.getDescription(), () -> rule.check(classes)));
  }
}
