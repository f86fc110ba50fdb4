package dev.keyward.adapter.store.session;

import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;
import java.util.Optional;

@JdbcRepository(dialect = Dialect.MYSQL)
interface SessionRepository extends GenericRepository<SessionRow, byte[]> {
  Optional<SessionRow> findById(byte[] id);

  void update(SessionRow row);

  void deleteById(byte[] id);

  List<SessionRow> findByAccountId(byte[] accountId);
}
