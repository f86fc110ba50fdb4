package dev.keyward.bootstrap.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchRule;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Holds the code to the {@link Area}s, and its rooms to a size. */
final class AreaRules {
  private static final int MOST_CLASSES = 20;
  private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:static )?([\\w.]+);");
  private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");

  private AreaRules() {}

  static List<ArchRule> all() {
    return List.of(everyPackageIsInAnArea(), areasUseOnlyWhatTheyMay(), adapterPackagesAreSmall());
  }

  static ArchRule everyPackageIsInAnArea() {
    return classes()
        .should(
            Objections.to(
                "be in an area",
                type ->
                    Area.of(type.getName()).isPresent()
                        ? Stream.empty()
                        : Stream.of(
                            type.getPackageName()
                                + " is in no area: add its feature to one in Area")))
        .as("every package is in an area");
  }

  static ArchRule areasUseOnlyWhatTheyMay() {
    return classes()
        .should(
            Objections.to(
                "use only what their area may",
                type ->
                    type.getDirectDependenciesFromSelf().stream()
                        .flatMap(
                            use ->
                                Area.objection(
                                    type.getName(),
                                    use.getTargetClass().getBaseComponentType().getName())
                                    .map(why -> why + ": " + use.getDescription())
                                    .stream())))
        .as("each area uses only the areas that it declares");
  }

  static ArchRule adapterPackagesAreSmall() {
    return classes()
        .that()
        .resideInAPackage("dev.keyward.adapter..")
        .should(
            Objections.to(
                "share a package with few others",
                type ->
                    type.getPackage().getClasses().stream().filter(AreaRules::isWritten).count()
                            <= MOST_CLASSES
                        ? Stream.empty()
                        : Stream.of(
                            type.getPackageName()
                                + " has more than "
                                + MOST_CLASSES
                                + " classes: split it")))
        .as("no adapter package has more than " + MOST_CLASSES + " classes");
  }

  /** The compiler copies a constant into its user, so only the source shows that use. */
  static List<String> objectionsToImports(String simpleName, String source) {
    String user =
        PACKAGE.matcher(source).results().findFirst().orElseThrow().group(1) + "." + simpleName;
    return IMPORT
        .matcher(source)
        .results()
        .map(line -> line.group(1))
        .flatMap(
            used ->
                Area.objection(user, used)
                    .map(why -> why + ": " + user + " imports " + used)
                    .stream())
        .toList();
  }

  /** Micronaut's generated classes have a dollar sign in their names, as nested ones do. */
  private static boolean isWritten(JavaClass type) {
    return !type.getName().contains("$") && !type.getSimpleName().equals("package-info");
  }
}
