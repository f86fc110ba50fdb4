package dev.keyward.adapter.store.lineage;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.lineage.LineageStore;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.lineage.Lineage;
import dev.keyward.domain.lineage.Origin;
import dev.keyward.domain.lineage.Ref;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Plain statements, so that a sign-in's row can join a shared commit. */
@Singleton
final class SqlLineageStore implements LineageStore {
  private static final String SAVE =
      "INSERT INTO lineage (account_id, kind, subject, sources, trusted, ended, made_at, expires_at) VALUES (?, ?, ?, ?, ?, ?, ?, ?)"
          + " ON DUPLICATE KEY UPDATE sources = VALUES(sources), trusted = VALUES(trusted), ended = VALUES(ended), made_at = VALUES(made_at), expires_at = VALUES(expires_at)";
  private static final String OF_KIND = " FROM lineage WHERE account_id = ? AND kind = ?";
  private static final String SELECT =
      "SELECT subject, sources, trusted, ended, made_at, expires_at" + OF_KIND;

  private final Statements statements;

  SqlLineageStore(Statements statements) {
    this.statements = statements;
  }

  @Override
  public void save(Lineage lineage) {
    statements.insertOrHold(
        SAVE,
        Columns.binary(lineage.account()),
        binary(lineage.subject().kind()),
        lineage.subject().digest().toArray(),
        lineage.origin().sources().stream()
            .map(SqlLineageStore::text)
            .collect(Collectors.joining(",")),
        lineage.origin().trusted(),
        lineage.ended(),
        lineage.madeAt().toEpochMilli(),
        lineage.expiresAt().map(Instant::toEpochMilli).orElse(null));
  }

  @Override
  public Optional<Lineage> find(AccountId account, Ref subject) {
    return statements
        .query(
            SELECT + " AND subject = ?",
            row -> read(account, subject.kind(), row),
            Columns.binary(account),
            binary(subject.kind()),
            subject.digest().toArray())
        .stream()
        .findFirst();
  }

  @Override
  public List<Lineage> of(AccountId account, Ref.Kind kind) {
    return statements.query(
        SELECT, row -> read(account, kind, row), Columns.binary(account), binary(kind));
  }

  @Override
  public void remove(AccountId account, Ref subject) {
    statements.update(
        "DELETE" + OF_KIND + " AND subject = ?",
        Columns.binary(account),
        binary(subject.kind()),
        subject.digest().toArray());
  }

  @Override
  public int removeLapsed(Instant cutoff, int limit) {
    return statements.update(
        "DELETE FROM lineage WHERE expires_at < ? LIMIT ?", cutoff.toEpochMilli(), (long) limit);
  }

  private static Lineage read(AccountId account, Ref.Kind kind, ResultSet row) throws SQLException {
    Set<Ref> sources =
        Columns.names(row.getString(2)).stream()
            .map(SqlLineageStore::source)
            .collect(Collectors.toSet());
    return new Lineage(
        account,
        new Ref(kind, Bytes.of(row.getBytes(1))),
        new Origin(sources, row.getBoolean(3)),
        Instant.ofEpochMilli(row.getLong(5)),
        Optional.ofNullable(row.getObject(6, Long.class)).map(Instant::ofEpochMilli),
        row.getBoolean(4));
  }

  private static byte[] binary(Ref.Kind kind) {
    return Bytes.utf8(kind.name()).toArray();
  }

  private static String text(Ref source) {
    return source.kind().name() + ":" + source.digest().toBase64Url();
  }

  private static Ref source(String text) {
    String[] parts = text.split(":", 2);
    return new Ref(Ref.Kind.valueOf(parts[0]), Bytes.fromBase64Url(parts[1]).orElseThrow());
  }
}
