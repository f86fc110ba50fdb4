package dev.keyward.application.outside;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.admin.RemoveProvider;
import dev.keyward.application.admin.RotateSecret;
import dev.keyward.application.testing.World;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.outside.OutsideRefusal;
import dev.keyward.domain.outside.Provider;
import dev.keyward.domain.outside.Testimony;
import dev.keyward.domain.outside.Trip;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.Stay;
import java.net.URI;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TripsTest {
  private static final Testimony WHO = Outsider.testimony("s1", "owner@example.org", true);

  private final World world = new World();
  private final Provider provider = Outsider.addProvider(world);
  private final Browser browser = world.newBrowser();
  private final Outsider outsider = new Outsider(world, browser, WHO);
  private final URI address = accepted(outsider.leave(Stay.REMEMBERED, false));

  @Test
  void aTripServesOnceEvenIfTheProviderTakesACodeTwice() {
    assertThat(accepted(outsider.comeBack(address)).trip().stay()).isEqualTo(Stay.REMEMBERED);
    assertRefused(outsider.comeBack(address), OutsideRefusal.TRIP_INVALID);
  }

  @Test
  void twoTripsOfOneBrowserBothServe() {
    URI second = accepted(outsider.leave(Stay.THIS_VISIT, false));

    assertThat(accepted(outsider.comeBack(second)).testimony()).isEqualTo(WHO);
    assertThat(accepted(outsider.comeBack(address)).testimony()).isEqualTo(WHO);
  }

  @Test
  void aTripEndsInItsOwnBrowserAtItsOwnProviderWithinItsTime() {
    assertRefused(
        new Outsider(world, world.newBrowser(), WHO).comeBack(address),
        OutsideRefusal.TRIP_INVALID);
    assertRefused(
        world.use(Trips.class).open("other", FakeGateway.stateIn(address), browser),
        OutsideRefusal.TRIP_INVALID);
    assertRefused(
        world.use(Trips.class).open(Outsider.PROVIDER, "not a state", browser),
        OutsideRefusal.TRIP_INVALID);
    world.pass(Trip.LIFETIME);
    assertRefused(outsider.comeBack(address), OutsideRefusal.TRIP_INVALID);
  }

  @Test
  void anErrorFromTheProviderWinsOverACode() {
    Trips trips = world.use(Trips.class);
    Trip trip = accepted(trips.open(Outsider.PROVIDER, FakeGateway.stateIn(address), browser));
    String code = world.gateway.logIn(address, WHO);

    assertRefused(
        trips.finish(trip, new Trips.Answer(code, "access_denied", Optional.empty())),
        OutsideRefusal.DECLINED);
    assertRefused(
        trips.finish(trip, new Trips.Answer(code, "server_error", Optional.empty())),
        OutsideRefusal.BAD_ANSWER);
    assertRefused(
        trips.finish(trip, new Trips.Answer("", "", Optional.empty())), OutsideRefusal.BAD_ANSWER);
    assertThat(world.gateway.secrets).isEmpty();
  }

  @Test
  void anOldLoginThereServesUnlessAFreshOneWasAskedFor() {
    Outsider known =
        new Outsider(
            world,
            browser,
            new Testimony(
                WHO.identity(), "", false, "", Optional.of(world.now().minusSeconds(61))));

    accepted(known.comeBack(address));
    assertRefused(
        known.leave(Stay.THIS_VISIT, true).then(known::comeBack), OutsideRefusal.NOT_FRESH);
  }

  @Test
  void aTripEndsWithItsProvider() {
    accepted(world.use(RemoveProvider.class).remove(provider, Actor.COMMAND_LINE));

    assertRefused(outsider.comeBack(address), OutsideRefusal.NO_SUCH_PROVIDER);
    assertRefused(outsider.leave(Stay.THIS_VISIT, false), OutsideRefusal.NO_SUCH_PROVIDER);
  }

  @Test
  void theClientSecretOutlastsTheServerSecretAndATripDoesNot() {
    world.startWith(World.secret(1), World.secret(0));
    assertThat(
            accepted(world.use(RotateSecret.class).rotate(Actor.COMMAND_LINE))
                .resealed()
                .providerSecrets())
        .isOne();
    world.startWith(World.secret(1));

    assertRefused(outsider.comeBack(address), OutsideRefusal.TRIP_INVALID);
    accepted(outsider.leave(Stay.THIS_VISIT, false).then(outsider::comeBack));
    assertThat(world.gateway.secrets).containsExactly(Optional.of("the secret"));
  }

  @Test
  void aDamagedClientSecretIsNotTakenForNone() {
    world.use(ProviderStore.class).replace(provider, provider.withSecret(Bytes.utf8("damaged")));

    assertRefused(outsider.comeBack(address), OutsideRefusal.SECRET_UNREADABLE);
  }
}
