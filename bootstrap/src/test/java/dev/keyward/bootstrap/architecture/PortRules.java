package dev.keyward.bootstrap.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchRule;
import dev.keyward.application.common.Port;
import dev.keyward.application.health.Outage;
import dev.keyward.application.movein.ImportListener;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What each {@link Port} must have, and who may use it. Check these on product and tests together.
 */
final class PortRules {
  private static final String APPLICATION = "dev.keyward.application.";

  private static final String STORE = "dev.keyward.adapter.store.";

  /** These only hear what a use case has done. Nothing depends on what they do with it. */
  private static final Set<String> LISTENERS =
      Set.of(ImportListener.class.getName(), Outage.Listener.class.getName());

  private PortRules() {}

  static List<ArchRule> all() {
    return List.of(
        portsAreMarked(),
        storesAreMarkedAsStores(),
        portsHaveAnAdapter(),
        portsHaveAFake(),
        portsHaveAContract(),
        storesAreReachedThroughUseCases());
  }

  static ArchRule portsAreMarked() {
    return classes()
        .that()
        .resideInAPackage(APPLICATION + ".")
        .and()
        .areInterfaces()
        .and()
        .areNotAnnotations()
        .and()
        .haveNameNotMatching(".*package-info")
        .should(
            Objections.to(
                "be marked",
                type ->
                    unless(
                        isTest(type)
                            || type.isAnnotatedWith(Port.class)
                            || LISTENERS.contains(type.getName())
                            || isImplementedOnlyInside(type),
                        type,
                        "is not implemented in the application alone: mark it @Port")))
        .as("every port is marked");
  }

  static ArchRule storesAreMarkedAsStores() {
    return everyPort(
        "store = true, if the SQL store implements it",
        port ->
            isStore(port)
                || port.getAllSubclasses().stream()
                    .noneMatch(type -> !isTest(type) && isStore(type)));
  }

  static ArchRule portsHaveAnAdapter() {
    return everyPort(
        "an adapter: a class in an adapter module or in bootstrap",
        port ->
            port.getAllSubclasses().stream()
                .anyMatch(type -> !isTest(type) && !isInApplication(type)));
  }

  static ArchRule portsHaveAFake() {
    return everyPort(
        "a fake: a class Fake… or InMemory… in application/src/test",
        port ->
            port.getAllSubclasses().stream()
                .anyMatch(
                    type ->
                        isTest(type)
                            && isInApplication(type)
                            && type.getSimpleName().matches("(Fake|InMemory).+")));
  }

  static ArchRule portsHaveAContract() {
    return everyPort(
        "a contract: an interface of tests, <Port>Contract, in application/src/test, that its adapter's test implements",
        port ->
            Classes.around(port)
                .filter(type -> type.getSimpleName().equals(port.getSimpleName() + "Contract"))
                .anyMatch(contract -> hasTests(contract) && isRunByAnAdapter(contract)));
  }

  static ArchRule storesAreReachedThroughUseCases() {
    return classes()
        .that()
        .resideInAnyPackage("dev.keyward.adapter.web..", "dev.keyward.bootstrap.cli..")
        .should(
            Objections.to(
                "leave stores to the use cases",
                type ->
                    type.getDirectDependenciesFromSelf().stream()
                        .filter(
                            use ->
                                !isTest(type)
                                    && isStore(use.getTargetClass().getBaseComponentType()))
                        .map(Dependency::getDescription)))
        .as("web and command line reach stores only through use cases");
  }

  private static ArchRule everyPort(String need, Predicate<JavaClass> isMet) {
    return classes()
        .that()
        .areAnnotatedWith(Port.class)
        .should(
            Objections.to("have " + need, port -> unless(isMet.test(port), port, "lacks " + need)))
        .as("every port has " + need);
  }

  private static Stream<String> unless(boolean holds, JavaClass type, String complaint) {
    return holds ? Stream.empty() : Stream.of(type.getName() + " " + complaint);
  }

  private static boolean isImplementedOnlyInside(JavaClass type) {
    List<JavaClass> inProduct =
        type.getAllSubclasses().stream().filter(sub -> !isTest(sub)).toList();
    // A nested one without a class is the type of a lambda.
    return (type.isNestedClass() || !inProduct.isEmpty())
        && inProduct.stream().allMatch(PortRules::isInApplication);
  }

  private static boolean hasTests(JavaClass contract) {
    return contract.getMethods().stream()
        .anyMatch(
            method -> method.isMetaAnnotatedWith("org.junit.platform.commons.annotation.Testable"));
  }

  /** Itself, or as a nested test of a class that an adapter's test extends. */
  private static boolean isRunByAnAdapter(JavaClass contract) {
    return contract.getAllSubclasses().stream()
        .flatMap(
            runner ->
                Stream.concat(
                    Stream.of(runner),
                    runner.getEnclosingClass().stream()
                        .flatMap(outer -> outer.getAllSubclasses().stream())))
        .anyMatch(runner -> !isInApplication(runner));
  }

  private static boolean isStore(JavaClass type) {
    return type.getName().startsWith(STORE)
        || type.tryGetAnnotationOfType(Port.class).filter(Port::store).isPresent();
  }

  private static boolean isInApplication(JavaClass type) {
    return type.getName().startsWith(APPLICATION);
  }

  private static boolean isTest(JavaClass type) {
    return type.getSource()
        .filter(source -> Classes.isTest(source.getUri().toString()))
        .isPresent();
  }
}
