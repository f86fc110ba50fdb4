package dev.keyward.adapter.store.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.domain.account.Audience;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.client.RedirectUris;
import dev.keyward.domain.common.Bytes;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@MappedEntity("clients")
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared or shared.
record ClientRow(
    @Id byte[] id,
    String name,
    // Micronaut does not see the JSpecify annotation on an array.
    @io.micronaut.core.annotation.Nullable byte @Nullable [] secretDigest,
    String redirectUris,
    String logoutUris,
    String groupNames) {

  static ClientRow of(Client client) {
    return new ClientRow(
        ClientColumn.of(client.id()),
        client.name(),
        client.secretDigest().map(Bytes::toArray).orElse(null),
        String.join("\n", client.redirectUris().all()),
        String.join("\n", client.logoutUris().all()),
        Columns.text(client.audience().groups()));
  }

  Client toClient() {
    return new Client(
        new ClientId(new String(id, UTF_8)),
        name,
        Optional.ofNullable(secretDigest).map(Bytes::of),
        new RedirectUris(redirectUris.lines().toList()),
        new RedirectUris(logoutUris.lines().toList()),
        new Audience(Columns.groups(groupNames)));
  }
}
