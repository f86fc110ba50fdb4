package dev.keyward.domain.secondfactor;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.PasswordHash;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.ServerSecret;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.Stay;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/**
 * Says that a browser gave an account's password or outside login, while the second factor is still
 * due. It is not a session and opens nothing. It lapses after five minutes, and when the password
 * changes.
 */
public record Ticket(AccountId account, Stay stay, Instant expiresAt, Bytes seal) {
  private static final Duration LIFETIME = Duration.ofMinutes(5);
  private static final String KEY = "second factor ticket";

  public static Ticket issue(
      ServerSecret secret, Account account, Stay stay, Browser browser, Instant now) {
    Instant expiresAt = now.plus(LIFETIME);
    return new Ticket(
        account.id(), stay, expiresAt, seal(secret, account, stay, expiresAt, browser));
  }

  public static Optional<Ticket> parse(String text) {
    String[] parts = text.split("\\.", -1);
    try {
      return parts.length != 4
          ? Optional.empty()
          : Bytes.fromBase64Url(parts[3])
              .map(
                  seal ->
                      new Ticket(
                          new AccountId(UUID.fromString(parts[0])),
                          Stay.valueOf(parts[1]),
                          Instant.ofEpochMilli(Long.parseLong(parts[2])),
                          seal));
    } catch (IllegalArgumentException notATicket) {
      return Optional.empty();
    }
  }

  public String text() {
    return account + "." + stay.name() + "." + expiresAt.toEpochMilli() + "." + seal.toBase64Url();
  }

  public boolean holds(ServerSecret secret, Account current, Browser browser, Instant now) {
    return now.isBefore(expiresAt) && seal.equals(seal(secret, current, stay, expiresAt, browser));
  }

  private static Bytes seal(
      ServerSecret secret, Account account, Stay stay, Instant expiresAt, Browser browser) {
    Bytes terms = Bytes.utf8(account.id() + " " + stay.name() + " " + expiresAt.toEpochMilli());
    return secret
        .macKey(KEY)
        .tag(
            terms,
            Bytes.utf8(account.password().map(PasswordHash::encoded).orElse("")),
            browser.id().bytes());
  }
}
