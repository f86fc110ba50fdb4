package dev.keyward.application.oidc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.grant.GrantSamples;
import dev.keyward.application.oidc.IdTokenSigner.NewKey;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.grant.Grant;
import dev.keyward.domain.oidc.IdToken;
import dev.keyward.domain.oidc.IdTokenHint;
import dev.keyward.domain.oidc.SigningKey;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/**
 * What the use cases need of every {@link IdTokenSigner}. What apps read in a token is not tested.
 */
public interface IdTokenSignerContract {
  IdTokenSigner signer(String issuer);

  @Test
  default void anExpiredTokenOfAnyPublishedKeyServesAsAHint() {
    IdTokenSigner signer = ownSigner();
    NewKey former = signer.generateKey();
    IdToken content = expiredToken();
    Grant grant = content.grant();

    String token = signer.sign(content, published(former).id(), former.privateKey());

    assertThat(signer.read(token, List.of(published(signer.generateKey()), published(former))))
        .contains(
            new IdTokenHint(
                grant.account(),
                grant.client(),
                grant.id(),
                grant.authTime().truncatedTo(ChronoUnit.SECONDS)));
  }

  @Test
  default void aTokenOfAKeyThatIsNotPublishedIsRefusedWhicheverKeyItNames() {
    IdTokenSigner signer = ownSigner();
    SigningKey ours = published(signer.generateKey());
    NewKey other = signer.generateKey();

    for (String keyId : List.of(ours.id(), published(other).id())) {
      String token = signer.sign(expiredToken(), keyId, other.privateKey());

      assertThat(signer.read(token, List.of(ours))).isEmpty();
      assertThat(signer.read(token, List.of())).isEmpty();
    }
  }

  @Test
  default void aTokenOfAnotherIssuerIsRefused() {
    IdTokenSigner other = signer("https://other.example.org");
    NewKey key = other.generateKey();

    String token = other.sign(expiredToken(), published(key).id(), key.privateKey());

    assertThat(ownSigner().read(token, List.of(published(key)))).isEmpty();
  }

  @Test
  default void aMalformedTokenIsRefused() {
    IdTokenSigner signer = ownSigner();
    NewKey key = signer.generateKey();
    String token = signer.sign(expiredToken(), published(key).id(), key.privateKey());

    assertThat(List.of("", "..", "bnVsbA.e30.AA", "🔑", token.substring(0, token.length() - 4)))
        .allSatisfy(text -> assertThat(signer.read(text, List.of(published(key)))).isEmpty());
  }

  private IdTokenSigner ownSigner() {
    return signer("https://id.example.org");
  }

  private static SigningKey published(NewKey key) {
    return new SigningKey(1, key.publicKey(), Bytes.EMPTY, StoreSamples.NOW);
  }

  private static IdToken expiredToken() {
    Account account = StoreSamples.signUp(StoreSamples.address());
    Grant grant = GrantSamples.grant(new ClientId("wiki"), account);
    return new IdToken(account, grant, Optional.empty(), Instant.parse("2001-01-01T00:00:00Z"));
  }
}
