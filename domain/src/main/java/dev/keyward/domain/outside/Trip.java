package dev.keyward.domain.outside;

import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.challenge.Challenge;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.session.Stay;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * One browser's way to a provider and back. It travels sealed, as the OAuth state.
 *
 * @param seed from which the nonce and the PKCE verifier come
 * @param account whose session set out; absent for a sign-in
 * @param fresh whether the provider is to ask for a credential, even if it knows the browser
 * @param bookmark the caller's own note of where to go afterwards, without spaces
 */
public record Trip(
    String provider,
    Token seed,
    Purpose purpose,
    Optional<AccountId> account,
    Stay stay,
    boolean fresh,
    Instant startedAt,
    String bookmark) {
  /** The one thing that a trip serves. */
  public enum Purpose {
    SIGN_IN,
    CONFIRM_IDENTITY,
    LINK
  }

  public static final Duration LIFETIME = Duration.ofMinutes(15);
  private static final Duration CLOCK_SKEW = Duration.ofMinutes(1);

  /** Reads what {@link #text} wrote. */
  public static Trip of(String text) {
    String[] parts = text.split(" ", -1);
    return new Trip(
        parts[0],
        Token.parse(parts[1]).orElseThrow(),
        Purpose.valueOf(parts[2]),
        AccountId.parse(parts[3]),
        Stay.valueOf(parts[4]),
        Boolean.parseBoolean(parts[5]),
        Instant.ofEpochMilli(Long.parseLong(parts[6])),
        parts[7]);
  }

  public String text() {
    return String.join(
        " ",
        provider,
        seed.text(),
        purpose.name(),
        account.map(AccountId::toString).orElse(""),
        stay.name(),
        Boolean.toString(fresh),
        Long.toString(startedAt.toEpochMilli()),
        bookmark);
  }

  public String nonce() {
    return derive("nonce").toBase64Url();
  }

  public String verifier() {
    return derive("verifier").toBase64Url();
  }

  /** What is spent, so that the trip serves once. */
  public Challenge challenge() {
    return new Challenge(derive("nonce"), derive("nonce"), startedAt.plus(LIFETIME));
  }

  /** A provider that does not say when someone logged in is taken to have asked them. */
  public boolean isSatisfiedBy(Testimony testimony) {
    return !fresh || testimony.loggedInAt().filter(startedAt.minus(CLOCK_SKEW)::isAfter).isEmpty();
  }

  private Bytes derive(String use) {
    return Bytes.utf8(use).append(seed.bytes()).sha256();
  }

  @Override
  public String toString() {
    return "Trip[" + provider + "]";
  }
}
