package dev.keyward.adapter.store.secondfactor;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;
import java.util.Optional;

@JdbcRepository(dialect = Dialect.MYSQL)
interface AuthenticatorAppRepository extends GenericRepository<AuthenticatorAppRow, byte[]> {
  void insert(AuthenticatorAppRow row);

  Optional<AuthenticatorAppRow> findByAccountId(byte[] accountId);

  void update(AuthenticatorAppRow row);

  void deleteByAccountId(byte[] accountId);

  @Query(
      "SELECT * FROM authenticator_apps WHERE account_id > :last ORDER BY account_id LIMIT :most")
  List<AuthenticatorAppRow> findAfter(byte[] last, int most);
}
