package dev.keyward.application.outside;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.World;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.outside.OutsideIdentity;
import dev.keyward.domain.outside.OutsideRefusal;
import dev.keyward.domain.outside.Provider;
import dev.keyward.domain.outside.Testimony;
import dev.keyward.domain.outside.Trip;
import dev.keyward.domain.session.Stay;
import java.net.URI;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** What every {@link ProviderGateway} does. */
public interface ProviderGatewayContract {
  Optional<String> SECRET = Optional.of("a secret + more");

  ProviderGateway gateway();

  /** One that works, for a client with {@link #SECRET}. */
  Provider provider();

  Provider providerThatIsDown();

  /**
   * The code for a login at this address as the subject, whose verified address is
   * owner@example.org.
   */
  String logIn(URI loginAddress, String subject);

  static Trip newTrip() {
    return new Trip(
        "corp",
        new Token(Bytes.utf8(UUID.randomUUID().toString()).sha256()),
        Trip.Purpose.SIGN_IN,
        Optional.empty(),
        Stay.THIS_VISIT,
        false,
        Instant.now(),
        "");
  }

  default String codeFor(Trip trip) {
    return logIn(World.accepted(gateway().loginAddress(provider(), trip, "state")), "Subject-1");
  }

  @Test
  default void aCodeYieldsWhoLoggedIn() {
    Trip trip = newTrip();

    Testimony testimony =
        World.accepted(
            gateway()
                .redeem(provider(), SECRET, trip, codeFor(trip), Optional.of(provider().issuer())));

    assertThat(testimony.identity())
        .isEqualTo(new OutsideIdentity(provider().issuer(), "Subject-1"));
    assertThat(testimony.email()).isEqualTo("owner@example.org");
    assertThat(testimony.emailVerified()).isTrue();
    assertThat(World.accepted(gateway().check(provider()))).isEqualTo(provider());
  }

  @Test
  default void aCodeOfAnotherTripOrIssuerOrNobodyIsRefused() {
    Trip trip = newTrip();
    Optional<String> issuer = Optional.of(provider().issuer());

    World.assertRefused(
        gateway().redeem(provider(), SECRET, trip, codeFor(newTrip()), issuer),
        OutsideRefusal.BAD_ANSWER);
    World.assertRefused(
        gateway()
            .redeem(provider(), SECRET, trip, codeFor(trip), Optional.of("https://other.example")),
        OutsideRefusal.BAD_ANSWER);
    World.assertRefused(
        gateway().redeem(provider(), SECRET, trip, "made up", issuer), OutsideRefusal.BAD_ANSWER);
  }

  @Test
  default void aProviderThatIsDownIsARefusal() {
    Provider down = providerThatIsDown();

    World.assertRefused(gateway().check(down), OutsideRefusal.UNREACHABLE);
    World.assertRefused(
        gateway().loginAddress(down, newTrip(), "state"), OutsideRefusal.UNREACHABLE);
    World.assertRefused(
        gateway().redeem(down, SECRET, newTrip(), "1", Optional.empty()),
        OutsideRefusal.UNREACHABLE);
  }
}
