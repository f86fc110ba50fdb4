package dev.keyward.application.forwardauth;

import dev.keyward.application.challenge.SpentChallengeStore;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Sealer;
import dev.keyward.application.common.Time;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.challenge.Challenge;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.forwardauth.AppUrl;
import dev.keyward.domain.forwardauth.ForwardAuthRefusal;
import dev.keyward.domain.session.SessionId;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Carries a sign-in from Keyward's host to a guarded one, in a single-use code. The code works only
 * in the browser that set out from the guarded host, so nobody can be lured into another's session.
 */
public final class Handover {
  /** The pass for the host, and where the browser wanted to go. */
  public record Arrived(String pass, AppUrl destination) {}

  private static final Duration LIFETIME = Duration.ofMinutes(1);

  private final HostGuard guard;
  private final SpentChallengeStore spent;
  private final Sealer sealer;
  private final Randomness randomness;
  private final Time time;

  public Handover(
      HostGuard guard, SpentChallengeStore spent, Sealer sealer, Randomness randomness, Time time) {
    this.guard = guard;
    this.spent = spent;
    this.sealer = sealer;
    this.randomness = randomness;
    this.time = time;
  }

  /**
   * Returns the code. The state is the digest of a token that the browser holds at the guarded
   * host.
   */
  public Outcome<String> begin(SignedIn user, AppUrl destination, Bytes state) {
    return guard
        .hostOf(destination)
        .then(host -> guard.admit(host, destination, user))
        .map(
            account -> {
              String content =
                  String.join(
                      " ",
                      randomness.token().text(),
                      Long.toString(time.now().plus(LIFETIME).toEpochMilli()),
                      user.session().id().digest().toBase64Url(),
                      destination.text());
              return sealer.seal(Bytes.utf8(content), context(destination, state)).toBase64Url();
            });
  }

  public Outcome<Arrived> finish(String code, AppUrl at, Token stateToken) {
    return finish(code, at, List.of(stateToken));
  }

  /** Tabs that set out together each got a token of their own, and the browser holds them all. */
  public Outcome<Arrived> finish(String code, AppUrl at, List<Token> stateTokens) {
    return Outcome.of(
        steps -> {
          steps.take(guard.hostOf(at));
          Optional<Bytes> opened =
              Bytes.fromBase64Url(code)
                  .flatMap(
                      bytes ->
                          stateTokens.stream()
                              .flatMap(
                                  token -> sealer.open(bytes, context(at, token.digest())).stream())
                              .findFirst());
          String[] content =
              steps.take(opened, ForwardAuthRefusal.HANDOVER_INVALID).toUtf8().split(" ", 4);
          Bytes nonce = Bytes.fromBase64Url(content[0]).orElseThrow();
          Instant expiresAt = Instant.ofEpochMilli(Long.parseLong(content[1]));
          steps.require(
              time.now().isBefore(expiresAt) && spent.spend(new Challenge(nonce, nonce, expiresAt)),
              ForwardAuthRefusal.HANDOVER_INVALID);
          SessionId session = new SessionId(Bytes.fromBase64Url(content[2]).orElseThrow());
          return new Arrived(guard.passFor(session, at), steps.take(AppUrl.parse(content[3])));
        });
  }

  private static String context(AppUrl url, Bytes state) {
    return "handover to " + url.host() + " for " + state.toBase64Url();
  }
}
