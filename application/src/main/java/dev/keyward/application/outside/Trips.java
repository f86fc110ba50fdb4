package dev.keyward.application.outside;

import dev.keyward.application.challenge.Challenges;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.secret.SealedAs;
import dev.keyward.application.secret.Vault;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.outside.OutsideRefusal;
import dev.keyward.domain.outside.Provider;
import dev.keyward.domain.outside.Testimony;
import dev.keyward.domain.outside.Trip;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.Stay;
import java.net.URI;
import java.util.Optional;

/**
 * Sends a browser to a provider, and finds out who came back. Nothing is stored until someone has.
 */
public final class Trips {
  /**
   * What the browser brings from the provider.
   *
   * @param error the provider's, in place of a code
   */
  public record Answer(String code, String error, Optional<String> issuer) {
    @Override
    public String toString() {
      return "Answer[hidden]";
    }
  }

  /** A trip that has served, and who made it. */
  public record Returned(Trip trip, Testimony testimony) {}

  private final Providers providers;
  private final ProviderGateway gateway;
  private final Vault vault;
  private final Challenges challenges;
  private final Randomness randomness;
  private final Time time;

  public Trips(
      Providers providers,
      ProviderGateway gateway,
      Vault vault,
      Challenges challenges,
      Randomness randomness,
      Time time) {
    this.providers = providers;
    this.gateway = gateway;
    this.vault = vault;
    this.challenges = challenges;
    this.randomness = randomness;
    this.time = time;
  }

  public Outcome<URI> toSignIn(
      String provider, Stay stay, boolean fresh, String bookmark, Browser browser) {
    return begin(
        new Trip(
            provider,
            randomness.token(),
            Trip.Purpose.SIGN_IN,
            Optional.empty(),
            stay,
            fresh,
            time.now(),
            bookmark),
        browser);
  }

  /** The provider is asked to check anew, since someone else may have used this browser there. */
  public Outcome<URI> onBehalfOf(
      SignedIn user, Trip.Purpose purpose, String provider, String bookmark, Browser browser) {
    return begin(
        new Trip(
            provider,
            randomness.token(),
            purpose,
            Optional.of(user.id()),
            user.session().stay(),
            /* fresh= */ true,
            time.now(),
            bookmark),
        browser);
  }

  /** It opens only at its own provider's address, so that none can pass another's code on. */
  public Outcome<Trip> open(String provider, String state, Browser browser) {
    return Outcome.of(
        steps ->
            steps.take(
                Bytes.fromBase64Url(state)
                    .flatMap(bytes -> vault.openPresented(bytes, context(provider, browser)))
                    .map(Bytes::toUtf8)
                    .map(Trip::of)
                    .filter(trip -> time.now().isBefore(trip.challenge().expiresAt())),
                OutsideRefusal.TRIP_INVALID));
  }

  public Outcome<Returned> finish(Trip trip, Answer answer) {
    if (!answer.error().isEmpty() || answer.code().isBlank()) {
      return Outcome.refused(
          answer.error().equals("access_denied")
              ? OutsideRefusal.DECLINED
              : OutsideRefusal.BAD_ANSWER,
          trip.provider() + " sent no code, but the error: " + answer.error());
    }
    return Outcome.of(
        steps -> {
          Provider provider =
              steps.take(providers.withId(trip.provider()), OutsideRefusal.NO_SUCH_PROVIDER);
          Optional<String> secret =
              provider.isPublic()
                  ? Optional.empty()
                  : Optional.of(
                      steps
                          .take(
                              vault.openStored(
                                  provider.sealedSecret(),
                                  SealedAs.providerSecret(provider.issuer())),
                              OutsideRefusal.SECRET_UNREADABLE)
                          .toUtf8());
          Testimony testimony =
              steps.take(gateway.redeem(provider, secret, trip, answer.code(), answer.issuer()));
          steps.require(trip.isSatisfiedBy(testimony), OutsideRefusal.NOT_FRESH);
          steps.take(challenges.spend(trip.challenge()).ifAccepted(), OutsideRefusal.TRIP_INVALID);
          return new Returned(trip, testimony);
        });
  }

  private Outcome<URI> begin(Trip trip, Browser browser) {
    return Outcome.of(
        steps -> {
          Provider provider =
              steps.take(providers.withId(trip.provider()), OutsideRefusal.NO_SUCH_PROVIDER);
          String state =
              vault.seal(Bytes.utf8(trip.text()), context(provider.id(), browser)).toBase64Url();
          return steps.take(gateway.loginAddress(provider, trip, state));
        });
  }

  private static String context(String provider, Browser browser) {
    return "trip of " + browser.id().text() + " to " + provider;
  }
}
