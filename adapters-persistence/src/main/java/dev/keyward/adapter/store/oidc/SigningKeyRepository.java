package dev.keyward.adapter.store.oidc;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;

@JdbcRepository(dialect = Dialect.MYSQL)
interface SigningKeyRepository extends GenericRepository<SigningKeyRow, Integer> {
  void insert(SigningKeyRow row);

  List<SigningKeyRow> listOrderByGenerationDesc();

  void deleteByGeneration(Integer generation);

  @Query("UPDATE signing_keys SET sealed_private_key = :sealed WHERE generation = :generation")
  int updateSeal(int generation, byte[] sealed);
}
