package dev.keyward.adapter.store.recoverycode;

import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;

@JdbcRepository(dialect = Dialect.MYSQL)
interface RecoveryCodeRepository extends GenericRepository<RecoveryCodeRow, byte[]> {
  void insert(RecoveryCodeRow row);

  int countByAccountId(byte[] accountId);

  int deleteByIdAndAccountId(byte[] id, byte[] accountId);

  void deleteByAccountId(byte[] accountId);

  void saveAll(Iterable<RecoveryCodeRow> rows);
}
