package dev.keyward.bootstrap.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shows each rule failing on code that breaks it. */
class KeywardRulesTest {
  private Fixture fixture;

  @BeforeEach
  void startEmpty(@TempDir Path folder) {
    fixture = new Fixture(folder);
  }

  @Test
  void aClassOutsideTheModules() throws IOException {
    fixture.with("util.Stray", "");
    fixture.assertBreaks(KeywardRules.everyClassBelongsToAModule(), "util.Stray");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dev.keyward.application.common.Time",
        "java.sql.Connection",
        "java.net.http.HttpClient",
        "java.nio.file.Path",
        "org.slf4j.Logger"
      })
  void aDomainThatReachesOut(String type) throws IOException {
    fixture.with("domain.Leaky", type + " field;");
    fixture.assertBreaks(KeywardRules.domainUsesOnlyTheJdk(), type);
  }

  @ParameterizedTest
  @CsvSource({
    "dev.keyward.adapter.store.Table field;, Table",
    "java.sql.Connection[] field;, Connection",
    "java.util.List<io.micronaut.http.HttpStatus> field;, HttpStatus",
    "@jakarta.inject.Inject String field;, Inject"
  })
  void anApplicationThatReachesOut(String member, String culprit) throws IOException {
    fixture.with("application.Leaky", member).with("adapter.store.Table", "");
    fixture.assertBreaks(KeywardRules.applicationUsesOnlyTheDomain(), culprit);
  }

  @ParameterizedTest
  @CsvSource({
    "domain, java.time.Instant.now(), now",
    "application, java.time.LocalDate.now(), now",
    "domain, (java.util.function.Supplier<?>) java.time.Instant::now, now",
    "domain, java.time.Clock.systemUTC(), systemUTC",
    "domain, System.currentTimeMillis(), currentTimeMillis",
    "domain, new java.util.Date(), Date",
    "domain, Math.random(), random",
    "application, (java.util.function.Supplier<?>) java.util.UUID::randomUUID, randomUUID",
    "application, (java.util.function.Supplier<?>) java.security.SecureRandom::new, SecureRandom",
    "application, java.util.concurrent.ThreadLocalRandom.current(), ThreadLocalRandom"
  })
  void aDirectClockOrRandomSource(String module, String expression, String culprit)
      throws IOException {
    fixture.with(module + ".Impure", "Object value = " + expression + ";");
    fixture.assertBreaks(KeywardRules.coreHasNoClockOrRandomSource(), culprit);
  }

  @Test
  void anAdapterThatUsesAnother() throws IOException {
    fixture
        .with("adapter.web.account.Page", "dev.keyward.adapter.mailer.Smtp smtp;")
        .with("adapter.mailer.Smtp", "");
    fixture.assertBreaks(KeywardRules.adaptersAreIndependent(), "Smtp");
  }

  @ParameterizedTest
  @CsvSource({
    "web, com.webauthn4j.WebAuthnManager",
    "web, java.sql.Connection",
    "web, io.micronaut.data.model.Page",
    "verifier, jakarta.mail.Session",
    "mailer, org.thymeleaf.TemplateEngine",
    "store, org.bouncycastle.crypto.generators.Argon2BytesGenerator",
    "store, io.micronaut.http.HttpStatus",
    "hasher, javax.crypto.Cipher",
    "sealer, ch.qos.logback.classic.Level"
  })
  void aLibraryInTheWrongAdapter(String adapter, String type) throws IOException {
    fixture.with("adapter." + adapter + ".Borrower", type + " field;");
    fixture.assertBreaks(
        KeywardRules.adaptersKeepTheirLibraries(AdapterLibraries.standard()), type);
  }

  @Test
  void aNewAdapterMayUseALibraryOnceItIsListed() throws IOException {
    fixture.with("adapter.postgres.Table", "java.sql.Connection field;");
    AdapterLibraries listed = AdapterLibraries.standard().allow("postgres", "java.sql");

    fixture.assertBreaks(
        KeywardRules.adaptersKeepTheirLibraries(AdapterLibraries.standard()), "java.sql");
    assertThat(fixture.violationsOf(KeywardRules.adaptersKeepTheirLibraries(listed))).isEmpty();
  }

  @Test
  void aDependencyOnBootstrap() throws IOException {
    fixture
        .with("adapter.web.Page", "dev.keyward.bootstrap.Wires wires;")
        .with("bootstrap.Wires", "");
    fixture.assertBreaks(KeywardRules.nothingDependsOnBootstrap(), "Wires");
  }

  @Test
  void aPackageCycle() throws IOException {
    fixture
        .with("adapter.web.hen.Hen", "dev.keyward.adapter.web.egg.Egg egg;")
        .with("adapter.web.egg.Egg", "dev.keyward.adapter.web.hen.Hen hen;");
    fixture.assertBreaks(KeywardRules.packagesHaveNoCycles(), "Cycle detected");
  }
}
