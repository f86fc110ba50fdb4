package dev.keyward.bootstrap.architecture;

import com.tngtech.archunit.lang.ArchRule;
import java.util.List;

/** The layers as rules. Teams with adapters of their own can check their code with them. */
public final class KeywardRules {
  private KeywardRules() {}

  /**
   * Every rule, for {@code dev.keyward}. Each fails where it finds no class to check, so import
   * Keyward's classes too.
   */
  public static List<ArchRule> all(AdapterLibraries libraries) {
    return Layers.KEYWARD.all(libraries);
  }

  /**
   * Every rule, for a team's own classes. Those belong in {@code domain}, {@code application},
   * {@code adapter.<name>} or {@code bootstrap} below the base package. A layer may be absent, but
   * a base package without classes fails.
   */
  public static List<ArchRule> all(String basePackage, AdapterLibraries libraries) {
    return new Layers(basePackage).all(libraries);
  }

  /** A class anywhere else would escape the other rules. */
  public static ArchRule everyClassBelongsToAModule() {
    return Layers.KEYWARD.everyClassBelongsToAModule();
  }

  public static ArchRule domainUsesOnlyTheJdk() {
    return Layers.KEYWARD.domainUsesOnlyTheJdk();
  }

  public static ArchRule applicationUsesOnlyTheDomain() {
    return Layers.KEYWARD.applicationUsesOnlyTheDomain();
  }

  public static ArchRule coreHasNoClockOrRandomSource() {
    return Layers.KEYWARD.coreHasNoClockOrRandomSource();
  }

  public static ArchRule adaptersAreIndependent() {
    return Layers.KEYWARD.adaptersAreIndependent();
  }

  public static ArchRule adaptersKeepTheirLibraries(AdapterLibraries libraries) {
    return Layers.KEYWARD.adaptersKeepTheirLibraries(libraries);
  }

  public static ArchRule nothingDependsOnBootstrap() {
    return Layers.KEYWARD.nothingDependsOnBootstrap();
  }

  public static ArchRule packagesHaveNoCycles() {
    return Layers.KEYWARD.packagesHaveNoCycles();
  }
}
