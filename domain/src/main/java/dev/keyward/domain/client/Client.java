package dev.keyward.domain.client;

import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.Audience;
import dev.keyward.domain.account.Standing;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Token;
import java.util.Optional;

/**
 * An app that the operator has registered.
 *
 * @param secretDigest absent for a public client, which can keep no secret
 */
public record Client(
    ClientId id,
    String name,
    Optional<Bytes> secretDigest,
    RedirectUris redirectUris,
    RedirectUris logoutUris,
    Audience audience) {
  public static final int MAX_NAME_LENGTH = 100;

  public boolean isPublic() {
    return secretDigest.isEmpty();
  }

  /** A secret is 32 random bytes, so a fast hash is enough. */
  public Client withSecret(Token secret) {
    return withSecretDigest(Optional.of(secret.digest()));
  }

  public Client withSecretDigest(Optional<Bytes> digest) {
    return new Client(id, name, digest, redirectUris, logoutUris, audience);
  }

  /** A confidential client must show its secret, and a public one must show none. */
  public boolean isProvenBy(Optional<String> secret) {
    return isPublic()
        ? secret.isEmpty()
        : secretDigest.equals(secret.flatMap(Token::parse).map(Token::digest))
            || secretDigest.equals(secret.flatMap(ImportedSecret::digestOf));
  }

  public boolean mayReturnAfterLogoutTo(String uri) {
    return logoutUris.contains(uri) || redirectUris.contains(uri);
  }

  public boolean admits(Account account) {
    return account.standing() == Standing.ACTIVE && audience.admits(account);
  }
}
