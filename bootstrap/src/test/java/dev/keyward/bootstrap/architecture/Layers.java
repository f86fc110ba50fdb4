package dev.keyward.bootstrap.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.CompositeArchRule;
import java.util.List;

/**
 * The layers' rules for the classes below one base package: Keyward's, or a team's on top of it.
 */
final class Layers {
  static final Layers KEYWARD = new Layers("dev.keyward");

  private final String base;
  private final String domain;
  private final String application;
  private final String adapters;
  private final String bootstrap;

  Layers(String base) {
    if (!base.matches("\\w+(\\.\\w+)*")) {
      throw new IllegalArgumentException("Name a package, such as org.example.login, not: " + base);
    }
    this.base = base;
    this.domain = base + ".domain..";
    this.application = base + ".application..";
    this.adapters = base + ".adapter.*..";
    this.bootstrap = base + ".bootstrap..";
  }

  List<ArchRule> all(AdapterLibraries libraries) {
    return List.of(
        everyClassBelongsToAModule(),
        domainUsesOnlyTheJdk(),
        applicationUsesOnlyTheDomain(),
        coreHasNoClockOrRandomSource(),
        adaptersAreIndependent(),
        adaptersKeepTheirLibraries(libraries),
        nothingDependsOnBootstrap(),
        packagesHaveNoCycles());
  }

  ArchRule everyClassBelongsToAModule() {
    return classes()
        .that()
        .resideInAPackage(base + "..")
        .should()
        .resideInAnyPackage(domain, application, adapters, bootstrap)
        .as("every class belongs to a module");
  }

  ArchRule domainUsesOnlyTheJdk() {
    return ofOneLayer(
        classes()
            .that()
            .resideInAPackage(domain)
            .should()
            .onlyDependOnClassesThat(new PlainJava().or(resideInAnyPackage(domain, KEYWARD.domain)))
            .as("the domain uses only plain Java"));
  }

  ArchRule applicationUsesOnlyTheDomain() {
    return ofOneLayer(
        classes()
            .that()
            .resideInAPackage(application)
            .should()
            .onlyDependOnClassesThat(
                new PlainJava()
                    .or(
                        resideInAnyPackage(
                            domain, application, KEYWARD.domain, KEYWARD.application)))
            .as("the application uses only plain Java and the domain"));
  }

  ArchRule coreHasNoClockOrRandomSource() {
    return ofOneLayer(
        noClasses()
            .that()
            .resideInAnyPackage(domain, application)
            .should()
            .accessTargetWhere(new ClockOrRandomSource())
            .as("the domain and the application get time and randomness through ports"));
  }

  ArchRule adaptersAreIndependent() {
    ArchRule amongThemselves =
        slices().matching(base + ".adapter.(*)..").should().notDependOnEachOther();
    ArchRule ofKeywards =
        noClasses()
            .that()
            .resideInAPackage(adapters)
            .should()
            .dependOnClassesThat()
            .resideInAPackage(KEYWARD.adapters);
    return ofOneLayer(
        (isKeyward() ? amongThemselves : CompositeArchRule.of(amongThemselves).and(ofKeywards))
            .as("no adapter uses another"));
  }

  ArchRule adaptersKeepTheirLibraries(AdapterLibraries libraries) {
    return ofOneLayer(
        classes()
            .that()
            .resideInAPackage(adapters)
            .should(libraries.areRespectedBelow(base))
            .as("each adapter uses only the libraries listed for it"));
  }

  ArchRule nothingDependsOnBootstrap() {
    return ofOneLayer(
        noClasses()
            .that()
            .resideInAnyPackage(domain, application, adapters)
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(bootstrap, KEYWARD.bootstrap)
            .as("nothing depends on bootstrap"));
  }

  ArchRule packagesHaveNoCycles() {
    return slices().matching(base + ".(**)").should().beFreeOfCycles().as("no package cycles");
  }

  /** A team need not have every layer. */
  private ArchRule ofOneLayer(ArchRule rule) {
    return isKeyward() ? rule : rule.allowEmptyShould(true);
  }

  private boolean isKeyward() {
    return base.equals(KEYWARD.base);
  }
}
