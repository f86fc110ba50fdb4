package dev.keyward.application.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.grant.ServiceToken;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every {@link ServiceTokenStore} does. Its clients are stored nowhere. */
public interface ServiceTokenStoreContract {
  ServiceTokenStore serviceTokens();

  private ServiceToken stored(List<String> scopes, Instant expiresAt) {
    return stored("an app", scopes, expiresAt);
  }

  private ServiceToken stored(String client, List<String> scopes, Instant expiresAt) {
    ServiceToken token =
        new ServiceToken(
            StoreSamples.bytes(32),
            new ClientId(client),
            StoreSamples.bytes(32),
            scopes,
            expiresAt);
    serviceTokens().add(token);
    return token;
  }

  @Test
  default void keepsAServiceTokenUntilItIsRemoved() {
    ServiceToken scoped = stored(List.of("read,write", "b"), StoreSamples.NOW);
    ServiceToken bare = stored(List.of(), StoreSamples.NOW);

    assertThat(serviceTokens().find(scoped.digest())).contains(scoped);
    serviceTokens().remove(scoped.digest());
    assertThat(serviceTokens().find(scoped.digest())).isEmpty();
    assertThat(serviceTokens().find(bare.digest())).contains(bare);
  }

  @Test
  default void removesTheServiceTokensOfOneApp() {
    ServiceToken first = stored("backups", List.of(), StoreSamples.NOW);
    ServiceToken second = stored("backups", List.of(), StoreSamples.NOW);
    ServiceToken another = stored("Backups", List.of(), StoreSamples.NOW);

    serviceTokens().removeAllOf(first.client());

    assertThat(serviceTokens().find(first.digest())).isEmpty();
    assertThat(serviceTokens().find(second.digest())).isEmpty();
    assertThat(serviceTokens().find(another.digest())).contains(another);
  }

  @Test
  default void removesLapsedServiceTokensInBatches() {
    Instant cutoff = Instant.ofEpochMilli(1000);
    ServiceToken live = stored(List.of(), cutoff);
    IntStream.range(0, 3).forEach(i -> stored(List.of(), cutoff.minusMillis(1)));

    assertThat(serviceTokens().removeLapsed(cutoff, 2)).isEqualTo(2);
    assertThat(serviceTokens().removeLapsed(cutoff, 2)).isOne();
    assertThat(serviceTokens().find(live.digest())).contains(live);
  }
}
