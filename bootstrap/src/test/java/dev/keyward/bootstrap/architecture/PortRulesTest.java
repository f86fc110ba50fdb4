package dev.keyward.bootstrap.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shows each rule failing on code that breaks it. */
class PortRulesTest {
  private static final String PORT = "@dev.keyward.application.common.Port public interface %s {}";
  private static final String IMPLEMENTS_IT =
      "public class %s implements dev.keyward.application.mail.Pager {}";
  private static final String CONTRACT =
      "public interface %s { @org.junit.jupiter.api.Test default void pages() {} }";
  private static final String RUNS_IT =
      "public class %s implements dev.keyward.application.mail.PagerContract {}";

  private Fixture fixture;

  @BeforeEach
  void startWithABarePort(@TempDir Path folder) throws IOException {
    fixture = new Fixture(folder).declaring("application.mail.Pager", PORT);
  }

  @Test
  void aWholePortKeepsEveryRule() throws IOException {
    fixture
        .declaring("adapter.web.mail.SmsPager", IMPLEMENTS_IT)
        .testing("application.mail.FakePager", IMPLEMENTS_IT)
        .testing("application.mail.PagerContract", CONTRACT)
        .testing("adapter.web.mail.SmsPagerTest", RUNS_IT);
    JavaClasses classes = fixture.compile();

    assertThat(PortRules.all()).noneMatch(rule -> rule.evaluate(classes).hasViolation());
  }

  @Test
  void anUnmarkedPort() throws IOException {
    fixture.declaring("application.mail.Fax", "public interface %s {}");
    fixture.assertBreaks(PortRules.portsAreMarked(), "Fax");

    fixture.declaring("application.mail.NoFax", "class %s implements Fax {}");
    assertThat(fixture.violationsOf(PortRules.portsAreMarked())).isEmpty();

    fixture.declaring(
        "adapter.fax.Modem", "class %s implements dev.keyward.application.mail.Fax {}");
    fixture.assertBreaks(PortRules.portsAreMarked(), "Fax");
  }

  @Test
  void aPortWhoseOnlyAdapterIsInATest() throws IOException {
    fixture.testing("adapter.mailer.StandIn", IMPLEMENTS_IT);

    fixture.assertBreaks(PortRules.portsHaveAnAdapter(), "Pager lacks an adapter");
  }

  @Test
  void aPortWhoseOnlyFakeIsInTheProduct() throws IOException {
    fixture.declaring("application.mail.FakePager", IMPLEMENTS_IT);

    fixture.assertBreaks(PortRules.portsHaveAFake(), "Pager lacks a fake");
  }

  @Test
  void aPortWithoutAContract() {
    fixture.assertBreaks(PortRules.portsHaveAContract(), "Pager lacks a contract");
  }

  @Test
  void aContractThatOnlyTheFakeRuns() throws IOException {
    fixture
        .testing("application.mail.PagerContract", CONTRACT)
        .testing("application.mail.FakePagerTest", RUNS_IT);

    fixture.assertBreaks(PortRules.portsHaveAContract(), "Pager lacks a contract");
  }

  @Test
  void aContractThatTestsNothing() throws IOException {
    fixture
        .testing("application.mail.PagerContract", "public interface %s {}")
        .testing("adapter.mailer.SmsPagerTest", RUNS_IT);

    fixture.assertBreaks(PortRules.portsHaveAContract(), "Pager lacks a contract");
  }

  @ParameterizedTest
  @CsvSource({
    "adapter.web.admin, application.account.AccountStore",
    "adapter.web.health, application.common.Transactions",
    "bootstrap.cli, application.backup.StoreArchive",
    "bootstrap.cli, adapter.store.Database"
  })
  void aPageOrCommandThatReachesAStore(String user, String store) throws IOException {
    fixture.with(user + ".Shortcut", "dev.keyward." + store + " field;");

    fixture.assertBreaks(PortRules.storesAreReachedThroughUseCases(), store);
  }

  @Test
  void aNestedInterfaceThatAnAdapterImplements() throws IOException {
    fixture
        .with("application.mail.Fax", "public interface Listener {}")
        .declaring(
            "adapter.fax.Modem",
            "class %s implements dev.keyward.application.mail.Fax.Listener {}");

    fixture.assertBreaks(PortRules.portsAreMarked(), "Fax$Listener");
  }

  @Test
  void aStoreThatIsNotMarkedAsOne() throws IOException {
    fixture.declaring("adapter.store.mail.SqlPager", IMPLEMENTS_IT);

    fixture.assertBreaks(PortRules.storesAreMarkedAsStores(), "Pager lacks store = true");
  }
}
