package dev.keyward.application.config;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.keyward.application.admin.ManageProviders;
import dev.keyward.application.admin.RemoveProvider;
import dev.keyward.application.admin.RotateSecret;
import dev.keyward.application.outside.Outsider;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.testing.World;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.declared.DeclaredRefusal;
import dev.keyward.domain.outside.OutsideRefusal;
import dev.keyward.domain.outside.Provider;
import dev.keyward.domain.outside.ProviderDraft;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DeclaredProvidersTest {
  private static final String ISSUER = Outsider.ISSUER;
  private static final String OTHER = "https://id.other.example";

  private final World world = new World();
  private final Outsider outsider =
      new Outsider(world, world.newBrowser(), Outsider.testimony("s1", "owner@example.org", true));

  private ConfigDraft file() {
    return new ConfigDraft(world);
  }

  private List<Provider> stored() {
    return world.use(ManageProviders.class).list();
  }

  private SignedIn someoneFromCorp() {
    file().provider("corp", ISSUER, "first").apply();
    accepted(outsider.signUp());
    return outsider.admitted().user();
  }

  @Test
  void oneThatDoesNotAnswerIsAddedAllTheSame() {
    world.gateway.down.add(ISSUER);

    assertThat(file().provider("corp", ISSUER, "first").apply())
        .containsExactly("provider corp added");
  }

  @Test
  void aNewSecretOrNoneIsUsedAndEndsNothing() {
    SignedIn user = someoneFromCorp();

    assertThat(file().provider("corp", ISSUER, "second").apply())
        .containsExactly("provider corp changed");
    outsider.admitted();
    file().provider("corp", ISSUER, "").apply();
    outsider.admitted();

    assertThat(world.gateway.secrets)
        .containsExactly(Optional.of("first"), Optional.of("second"), Optional.empty());
    assertThat(file().provider("corp", ISSUER, "").apply()).isEmpty();
    assertThat(world.isLive(user)).isTrue();
  }

  @Test
  void aChangeNamesItsKeys() {
    file().provider("corp", ISSUER, "first").apply();
    ProviderDraft renamed =
        new ProviderDraft("corp", "Head office", ISSUER, "keyward", Optional.of("first"));
    ProviderDraft registeredAnew =
        new ProviderDraft("corp", "Head office", ISSUER, "login", Optional.of("second"));

    assertThat(accepted(file().provider(renamed).attempt()).changes())
        .extracting(Change::text)
        .containsExactly("changed (label)");
    assertThat(accepted(file().provider(registeredAnew).attempt()).changes())
        .extracting(Change::text)
        .containsExactly("changed (client-id, client-secret-file)");
    assertThat(file().provider(registeredAnew).apply()).isEmpty();
  }

  @Test
  void aRetirementIsReportedOnceCommittedAndBeforeItsSessionsEnd() {
    SignedIn user = someoneFromCorp();
    List<Change> reported = new ArrayList<>();

    accepted(
        world
            .use(ApplyConfig.class)
            .apply(
                file().retiring(ISSUER).config(),
                committed -> {
                  assertThat(stored()).extracting(Provider::closing).containsExactly(true);
                  reported.addAll(committed.changes());
                }));

    assertThat(reported).extracting(Change::text).containsExactly("removed");
    assertThat(world.isLive(user)).isFalse();
  }

  @Test
  void aRotationOfTheServersSecretResealsItAndIsNoChange() {
    file().provider("corp", ISSUER, "first").apply();
    world.startWith(World.secret(1), World.secret(0));

    assertThat(
            accepted(world.use(RotateSecret.class).rotate(Actor.COMMAND_LINE))
                .resealed()
                .providerSecrets())
        .isOne();

    world.startWith(World.secret(1));
    assertThat(file().provider("corp", ISSUER, "first").apply()).isEmpty();
  }

  @Test
  void oneWithLinkedLoginsGoesOnlyWhenItsIssuerIsRetired() {
    SignedIn user = someoneFromCorp();

    assertThat(file().retiring(OTHER).attempt().ifRefused())
        .contains(new Refusal(DeclaredRefusal.PROVIDER_IN_USE, "provider corp, " + ISSUER));
    assertThat(world.isLive(user)).isTrue();

    assertThat(file().retiring(ISSUER).apply()).containsExactly("provider corp removed");
    assertThat(world.isLive(user)).isFalse();
    assertThat(stored()).isEmpty();

    file().provider("corp", ISSUER, "first").apply();
    assertThat(outsider.admitted().user().id()).isEqualTo(user.id());
  }

  @Test
  void oneWithLinkedLoginsKeepsItsIdAndIssuer() {
    someoneFromCorp();

    assertRefused(
        file().provider("corp", OTHER, "").retiring(ISSUER).attempt(),
        DeclaredRefusal.PROVIDER_IS_FIXED);
    assertRefused(
        file().provider("other", ISSUER, "").retiring(ISSUER).attempt(),
        DeclaredRefusal.PROVIDER_IS_FIXED);
  }

  @Test
  void unusedOnesMayEvenSwapTheirIssuers() {
    file().provider("a", ISSUER, "").provider("b", OTHER, "").apply();

    file().provider("a", OTHER, "").provider("b", ISSUER, "").apply();

    assertThat(stored())
        .extracting(Provider::id, Provider::issuer)
        .containsExactly(tuple("a", OTHER), tuple("b", ISSUER));
  }

  @Test
  void theIssuerOfOneThatWasMadeByHandIsTaken() {
    Outsider.addProvider(world);

    assertRefused(
        world.use(ApplyConfig.class).preview(file().provider("other", ISSUER, "").config()),
        OutsideRefusal.ISSUER_TAKEN);
    assertThat(file().provider("corp", ISSUER, "the secret").apply())
        .containsExactly("provider corp taken over");
  }

  @Test
  void aRemovalThatWasCutOffIsFinishedAtTheNextStart() {
    SignedIn user = someoneFromCorp();
    accepted(world.use(RemoveProvider.class).close(stored().get(0), Actor.CONFIG_FILE));

    assertThat(file().provider("corp", ISSUER, "first").apply())
        .containsExactly("provider corp added");

    assertThat(world.isLive(user)).isFalse();
    assertThat(stored()).extracting(Provider::closing).containsExactly(false);
  }
}
