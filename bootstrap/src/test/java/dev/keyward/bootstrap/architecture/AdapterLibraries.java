package dev.keyward.bootstrap.architecture;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.List;
import java.util.stream.Stream;

/**
 * Which adapter may use which library. A library is a package or a class, and the longest name that
 * matches decides. What is not listed is refused.
 */
public final class AdapterLibraries {
  private static final String EVERY_ADAPTER = "*";

  private final List<Grant> grants;

  private record Grant(String adapter, String library) {
    boolean covers(String className) {
      return (className + ".").startsWith(library + ".");
    }
  }

  private AdapterLibraries(List<Grant> grants) {
    this.grants = grants;
  }

  /** The libraries of Keyward's own adapters. */
  public static AdapterLibraries standard() {
    return new AdapterLibraries(List.of())
        .allow(EVERY_ADAPTER, "dev.keyward", "java", "javax", "org.jspecify", "org.slf4j")
        .allow(EVERY_ADAPTER, "jakarta.inject", "jakarta.annotation", "io.micronaut")
        .allow("web", "io.micronaut.http", "io.micronaut.web", "io.micronaut.views")
        .allow(
            "web",
            "io.micronaut.security",
            "io.micronaut.session",
            "org.thymeleaf",
            "org.attoparser")
        .allow(
            "web",
            "com.google.zxing",
            "io.netty",
            "org.reactivestreams",
            "reactor",
            "com.fasterxml.jackson")
        .allow("verifier", "com.webauthn4j", "tools.jackson", "com.fasterxml.jackson")
        .allow("mailer", "jakarta.mail", "jakarta.activation", "org.eclipse.angus")
        .allow("store", "java.sql", "javax.sql", "io.micronaut.data", "io.micronaut.transaction")
        .allow("store", "io.micronaut.jdbc", "org.flywaydb")
        .allow("store", "com.zaxxer.hikari", "jakarta.transaction")
        .allow("web", "com.nimbusds", "com.nimbusds.jose")
        .allow("signer", "com.nimbusds.jose", "com.nimbusds.jwt")
        .allow(
            "gateway",
            "com.nimbusds",
            "com.nimbusds.jose",
            "com.nimbusds.jwt",
            "com.nimbusds.oauth2")
        .allow("store", "org.h2", "com.mysql.cj")
        .allow("mailer", "com.nimbusds.oauth2")
        .allow("web", "com.nimbusds.oauth2")
        .allow("store", "com.fasterxml.jackson")
        .allow("aspnet", "com.fasterxml.jackson", "org.apache.commons.csv")
        .allow("aspnet", "java.sql", "org.sqlite")
        .allow("web", "io.micrometer", "com.github.benmanes.caffeine")
        .allow("config", "org.snakeyaml.engine")
        .allow("hasher", "org.bouncycastle")
        .allow("keycloak", "com.fasterxml.jackson")
        .allow("strength", "com.nulabinc.zxcvbn")
        .allow("sealer", "javax.crypto.Cipher");
  }

  /**
   * Also lets the adapter in the package {@code adapter.<adapter>} use the given packages or
   * classes.
   */
  public AdapterLibraries allow(String adapter, String... libraries) {
    Stream<Grant> added = Stream.of(libraries).map(library -> new Grant(adapter, library));
    return new AdapterLibraries(Stream.concat(grants.stream(), added).toList());
  }

  ArchCondition<JavaClass> areRespectedBelow(String base) {
    AdapterLibraries withOwnCode = allow(EVERY_ADAPTER, base);
    return new ArchCondition<>("use only the libraries listed for their adapter") {
      @Override
      public void check(JavaClass type, ConditionEvents events) {
        String adapter =
            type.getPackageName().substring((base + ".adapter.").length()).split("\\.", -1)[0];
        for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
          JavaClass target = dependency.getTargetClass().getBaseComponentType();
          if (!target.isPrimitive() && !withOwnCode.allows(adapter, target.getName())) {
            events.add(SimpleConditionEvent.violated(dependency, dependency.getDescription()));
          }
        }
      }
    };
  }

  private boolean allows(String adapter, String className) {
    List<Grant> matching = grants.stream().filter(grant -> grant.covers(className)).toList();
    int longest = matching.stream().mapToInt(grant -> grant.library().length()).max().orElse(0);
    return matching.stream()
        .filter(grant -> grant.library().length() == longest)
        .anyMatch(
            grant -> grant.adapter().equals(adapter) || grant.adapter().equals(EVERY_ADAPTER));
  }
}
