package dev.keyward.bootstrap.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The published rules, on a team's own base package. */
class TeamRulesTest {
  private static final String BASE = "org.example.login";

  private final List<ArchRule> rules =
      KeywardRules.all(BASE, AdapterLibraries.standard().allow("redis", "java.sql"));
  private Fixture fixture;

  @BeforeEach
  void startWithOneGoodAdapter(@TempDir Path folder) throws IOException {
    fixture =
        new Fixture(folder, BASE)
            .with(
                "adapter.redis.Keys",
                "dev.keyward.application.common.Time time; java.sql.Date date;")
            .with("adapter.redis.pool.Pool", "org.example.login.adapter.redis.Keys keys;");
  }

  @Test
  void adaptersAloneKeepEveryRule() {
    assertThat(broken()).isEmpty();
  }

  @Test
  void soDoAllFourLayersOnTopOfKeywards() throws IOException {
    fixture
        .with("domain.Badge", "dev.keyward.domain.account.Account account;")
        .with(
            "application.Badges",
            "org.example.login.domain.Badge badge; dev.keyward.application.common.Time time;")
        .with("bootstrap.Main", "dev.keyward.bootstrap.Keyward keyward;");

    assertThat(broken()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "util.Stray, '', every class belongs",
    "domain.Leaky, org.slf4j.Logger log;, the domain uses only",
    "application.Leaky, java.sql.Date date;, the application uses only",
    "domain.Impure, Object now = java.time.Instant.now();, the domain and the application get time",
    "adapter.sms.Sms, org.example.login.adapter.redis.Keys keys;, no adapter uses another",
    "adapter.sms.Sms, dev.keyward.adapter.store.Database database;, no adapter uses another",
    "adapter.sms.Sms, java.sql.Date date;, each adapter uses only",
    "adapter.sms.Sms, dev.keyward.bootstrap.Keyward keyward;, nothing depends on bootstrap",
    "adapter.redis.Back, org.example.login.adapter.redis.pool.Pool pool;, no package cycles"
  })
  void eachRuleFailsOnWhatBreaksIt(String name, String members, String rule) throws IOException {
    fixture.with(name, members);

    assertThat(broken()).singleElement().asString().startsWith(rule);
  }

  @Test
  void aMisspeltBasePackageFails() {
    ArchRule first = KeywardRules.all("org.exmaple", AdapterLibraries.standard()).get(0);

    assertThatThrownBy(() -> first.check(fixture.compile()))
        .hasMessageContaining("failed to check any classes");
    assertThatThrownBy(() -> KeywardRules.all(BASE + "..", AdapterLibraries.standard()))
        .hasMessageContaining("Name a package");
  }

  private List<String> broken() {
    JavaClasses classes = fixture.compile();
    return rules.stream()
        .filter(rule -> rule.evaluate(classes).hasViolation())
        .map(ArchRule::getDescription)
        .toList();
  }
}
