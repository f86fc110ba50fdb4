package dev.keyward.bootstrap.architecture;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.keyward.application.common.Port;
import java.util.List;
import java.util.stream.Stream;

/** Keyward's compiled classes, read once. */
public final class Classes {
  public static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !isTest(location.asURI().toString()))
          .importPackages("dev.keyward");

  private Classes() {}

  static JavaClasses withTests() {
    return new ClassFileImporter().importPackages("dev.keyward");
  }

  public static List<JavaClass> ports() {
    return PRODUCT.stream().filter(type -> type.isAnnotatedWith(Port.class)).toList();
  }

  static boolean isTest(String uri) {
    return uri.contains("/test-classes/") || uri.contains("-tests.jar");
  }

  /** All that were imported together with this one. */
  static Stream<JavaClass> around(JavaClass type) {
    JavaPackage root = type.getPackage();
    while (root.getParent().isPresent()) {
      root = root.getParent().get();
    }
    return root.getClassesInPackageTree().stream();
  }
}
