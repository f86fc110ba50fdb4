package dev.keyward.adapter.store.grant;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.adapter.store.client.ClientColumn;
import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.grant.CodeTerms;
import dev.keyward.domain.grant.Grant;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.session.SignInMethod;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@MappedEntity("grants")
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared or shared.
record GrantRow(
    @Id byte[] id,
    byte[] clientId,
    byte[] accountId,
    String scopes,
    String redirectUri,
    @Nullable String pkceChallenge,
    @Nullable String nonce,
    SignInMethod method,
    long authTime,
    long createdAt,
    @Nullable Long lastUsedAt,
    long expiresAt) {

  static GrantRow of(Grant grant) {
    CodeTerms terms = grant.terms();
    return new GrantRow(
        Columns.binary(grant.id()),
        ClientColumn.of(grant.client()),
        Columns.binary(grant.account()),
        String.join(",", Scope.texts(grant.scopes())),
        terms.redirectUri(),
        terms.pkceChallenge().orElse(null),
        terms.nonce().orElse(null),
        grant.method(),
        grant.authTime().toEpochMilli(),
        grant.createdAt().toEpochMilli(),
        grant.lastUsedAt().map(Instant::toEpochMilli).orElse(null),
        grant.expiresAt().toEpochMilli());
  }

  Grant toGrant() {
    return new Grant(
        Columns.uuid(id),
        new ClientId(new String(clientId, UTF_8)),
        Columns.accountId(accountId),
        Scope.among(Columns.names(scopes)),
        new CodeTerms(redirectUri, Optional.ofNullable(pkceChallenge), Optional.ofNullable(nonce)),
        method,
        Instant.ofEpochMilli(authTime),
        Instant.ofEpochMilli(createdAt),
        Optional.ofNullable(lastUsedAt).map(Instant::ofEpochMilli));
  }
}
