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
class AreaRulesTest {
  private Fixture fixture;

  @BeforeEach
  void startEmpty(@TempDir Path folder) {
    fixture = new Fixture(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "domain.billing",
        "application.billing",
        "application.billing.common",
        "adapter.web.billing",
        "adapter.store.billing",
        "adapter.billing",
        "bootstrap.billing",
        "application.runtime"
      })
  void aPackageInNoArea(String name) throws IOException {
    fixture.with(name + ".Invoice", "");

    fixture.assertBreaks(AreaRules.everyPackageIsInAnArea(), name + " is in no area");
  }

  @ParameterizedTest
  @CsvSource({
    "domain.passkey, domain.client, signing in, apps",
    "application.session, application.grant, signing in, apps",
    "adapter.web.signin, adapter.web.oidc, signing in, apps",
    "adapter.store.session, domain.grant, signing in, apps",
    "adapter.verifier, application.admin, signing in, operations",
    "application.oidc, application.signup, apps, accounts",
    "application.mail, application.session, shared core, signing in",
    "domain.session, domain.passkey, shared core, signing in"
  })
  void anAreaThatUsesOneThatItDoesNotDeclare(String user, String used, String from, String to)
      throws IOException {
    fixture.with(user + ".User", "dev.keyward." + used + ".Used[] field;").with(used + ".Used", "");

    fixture.assertBreaks(
        AreaRules.areasUseOnlyWhatTheyMay(), "'" + from + "' may not use '" + to + "'");
  }

  @Test
  void appsMayUseSigningIn() throws IOException {
    fixture.with("application.oidc.User", "dev.keyward.application.session.Sessions field;");

    assertThat(fixture.violationsOf(AreaRules.areasUseOnlyWhatTheyMay())).isEmpty();
  }

  @Test
  void anImportedConstant() {
    String source =
        "package dev.keyward.adapter.web.signin;\nimport static dev.keyward.adapter.web.oidc.Paths.TOKEN;\n";

    assertThat(AreaRules.objectionsToImports("Page", source))
        .singleElement()
        .asString()
        .startsWith("'signing in' may not use 'apps'");
  }

  @Test
  void aTwentyFirstClassInAnAdapterPackage() throws IOException {
    for (int i = 1; i <= 20; i++) {
      fixture.with("adapter.web.page.Part" + i, "class Nested {}");
    }
    assertThat(fixture.violationsOf(AreaRules.adapterPackagesAreSmall())).isEmpty();

    fixture.with("adapter.web.page.Part21", "");

    fixture.assertBreaks(AreaRules.adapterPackagesAreSmall(), "web.page has more than 20");
  }
}
