package dev.keyward.application.admin;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.outside.Outsider;
import dev.keyward.application.outside.ProviderStore;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.AdminRoleRefusal;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.outside.OutsideRefusal;
import dev.keyward.domain.outside.Provider;
import dev.keyward.domain.outside.ProviderDraft;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManageProvidersTest {
  private final World world = new World();
  private final Provider corp = Outsider.addProvider(world);
  private final ManageProviders providers = world.use(ManageProviders.class);

  @ParameterizedTest
  @CsvSource({
    "a/b, A, https://a.example, c, s, ID_INVALID",
    "CORP, A, https://a.example, c, s, ID_TAKEN",
    "a, ' ', https://a.example, c, s, LABEL_INVALID",
    "a, 'A\tB', https://a.example, c, s, LABEL_INVALID",
    "a, A, http://a.example, c, s, ISSUER_INVALID",
    "a, A, http://localhost.a.example, c, s, ISSUER_INVALID",
    "a, A, a.example, c, s, ISSUER_INVALID",
    "a, A, https://u@a.example, c, s, ISSUER_INVALID",
    "a, A, https://a.example?x, c, s, ISSUER_INVALID",
    "a, A, https://a.example#x, c, s, ISSUER_INVALID",
    "a, A, https://id.corp.example, c, s, ISSUER_TAKEN",
    "a, A, https://down.example, c, s, ISSUER_UNUSABLE",
    "a, A, https://a.example, '', s, CLIENT_ID_INVALID",
    "a, A, https://a.example, c, 's\tt', CLIENT_SECRET_INVALID"
  })
  void aBadProviderIsRefusedWithItsCause(
      String id, String label, String issuer, String client, String secret, OutsideRefusal cause) {
    world.gateway.down.add("https://down.example");

    assertRefused(
        providers.add(
            new ProviderDraft(id, label, issuer, client, Optional.of(secret)), Actor.COMMAND_LINE),
        cause);
    assertThat(providers.list()).containsExactly(corp);
  }

  @Test
  void aChangeKeepsWhatIsNotGiven() {
    accepted(
        providers.change(
            "corp",
            Optional.of("Head office"),
            Optional.empty(),
            Optional.empty(),
            Actor.COMMAND_LINE));

    assertThat(providers.list())
        .containsExactly(
            new Provider(
                "corp", "Head office", corp.issuer(), corp.clientId(), corp.sealedSecret(), false));
    assertRefused(
        world.use(RemoveProvider.class).remove(corp, Actor.COMMAND_LINE),
        OutsideRefusal.CHANGED_MEANWHILE);
  }

  @Test
  void aRemovalThatWasCutOffCannotBeUndoneButIsFinished() {
    Outsider outsider =
        new Outsider(
            world, world.newBrowser(), Outsider.testimony("s1", "owner@example.org", true));
    accepted(outsider.signUp());
    SignedIn user = outsider.admitted().user();
    world.use(ProviderStore.class).replace(corp, corp.close());

    assertRefused(
        providers.change(
            "corp", Optional.of("Open"), Optional.empty(), Optional.empty(), Actor.COMMAND_LINE),
        OutsideRefusal.NO_SUCH_PROVIDER);
    accepted(
        providers
            .find("corp")
            .then(found -> world.use(RemoveProvider.class).remove(found, Actor.COMMAND_LINE)));

    assertThat(world.isLive(user)).isFalse();
    assertThat(providers.list()).isEmpty();
  }

  @Test
  void aSessionThatIsNoAdminsChangesNothing() {
    Actor member = world.person("owner@example.org").asOperator();

    assertRefused(
        providers.add(
            new ProviderDraft("a", "A", "https://a.example", "c", Optional.empty()), member),
        AdminRoleRefusal.NOT_ADMIN);
    assertRefused(
        providers.change("corp", Optional.of("Mine"), Optional.empty(), Optional.empty(), member),
        AdminRoleRefusal.NOT_ADMIN);
    assertRefused(world.use(RemoveProvider.class).remove(corp, member), AdminRoleRefusal.NOT_ADMIN);
  }
}
