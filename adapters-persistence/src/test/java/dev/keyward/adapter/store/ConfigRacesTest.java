package dev.keyward.adapter.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.config.ConfigDraft;
import dev.keyward.application.testing.Races;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.audit.AuditFilter;
import dev.keyward.domain.forwardauth.HostChanges;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Many nodes apply config files at once, on each real database. */
class ConfigRacesTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(strings = {"H2", "MySQL"})
  void oneNodeAppliesAFileAndTheHighestRevisionStays(String engine) {
    try (SqlStores stores =
        engine.equals("H2")
            ? new SqlStores(Database.embedded(scratch))
            : SqlStores.onNewDatabase(SharedServers.mysql())) {
      World world = new World(stores);
      HostChanges options =
          new HostChanges(
              Optional.of(Requirement.PASSKEY),
              List.of("/b/", "/a/"),
              Optional.of(List.of("/d/=ops,owners", "/c/=ops")),
              true,
              Optional.of(false));

      assertThat(
              Races.winners(
                  () ->
                      !new ConfigDraft(world)
                          .oneOfEach()
                          .host("http://*.tools.example.org", options, "b", "a")
                          .apply()
                          .isEmpty()))
          .isOne();
      assertThat(
              stores.audit().matching(new AuditFilter(Optional.empty(), Optional.empty()), 0, 100))
          .hasSize(4);

      AtomicInteger revisions = new AtomicInteger();
      Races.winners(
          () -> {
            int revision = revisions.incrementAndGet();
            return new ConfigDraft(world)
                .revision(revision)
                .app("app" + revision, "")
                .apply()
                .isEmpty();
          });
      assertThat(stores.clients().all())
          .extracting(client -> client.id().text())
          .containsExactly("app" + Races.RACERS);
      assertThat(stores.hosts().all()).isEmpty();
      assertThat(stores.providers().all()).isEmpty();
    }
  }
}
