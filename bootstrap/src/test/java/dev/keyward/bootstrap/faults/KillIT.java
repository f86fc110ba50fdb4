package dev.keyward.bootstrap.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.Races;
import dev.keyward.bootstrap.testing.Eventually;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Sql;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** SIGKILL under write load, as many times as -Dkeyward.kills says. */
class KillIT {
  private static final int KILLS = Integer.getInteger("keyward.kills", 2);
  private static final int WRITERS = 6;

  @Test
  void onMysql() {
    Map<String, String> settings = Server.newMysqlDatabase();
    survivesKills(settings, Sql.of(settings));
  }

  @Test
  void onTheEmbeddedDatabase(@TempDir Path data) {
    survivesKills(
        Map.of("KEYWARD_DATA_DIR", data.toString()),
        new Sql(
            "jdbc:h2:file:"
                + data.resolve("keyward")
                + ";MODE=MySQL;DATABASE_TO_LOWER=TRUE;IFEXISTS=TRUE",
            "sa",
            ""));
  }

  private static void survivesKills(Map<String, String> settings, Sql sql) {
    long completed = 0;
    try (Server server = Server.start(settings)) {
      for (int round = 0; round < KILLS; round++) {
        List<Journey> journeys = killUnderLoad(server, 3 + round % 7);
        server.launch().awaitReady();
        journeys.forEach(Journey::assertNothingIsLost);
        completed += journeys.stream().filter(Journey::isComplete).count();
      }
    }
    assertThat(sql.number("SELECT COUNT(*) FROM accounts"))
        .isGreaterThanOrEqualTo(completed)
        .isPositive();
    assertThat(
            sql.number(
                "SELECT COUNT(*) FROM accounts WHERE id NOT IN (SELECT account_id FROM passkeys)"))
        .as("accounts with no way in")
        .isZero();
    assertThat(
            sql.number(
                "SELECT COUNT(*) FROM accounts WHERE confirmed = FALSE AND id NOT IN (SELECT account_id FROM mailed_links)"))
        .as("accounts that cannot be confirmed")
        .isZero();
  }

  private static List<Journey> killUnderLoad(Server server, int afterJourneys) {
    List<Journey> journeys = new CopyOnWriteArrayList<>();
    List<CompletableFuture<Throwable>> writers =
        Stream.generate(() -> Races.elsewhere(() -> writeUntilCutOff(server, journeys)))
            .limit(WRITERS)
            .toList();
    Eventually.holds(
        "the load is under way",
        () ->
            writers.stream().anyMatch(CompletableFuture::isDone)
                || journeys.stream().filter(Journey::isComplete).count() >= afterJourneys);
    boolean allWriting = writers.stream().noneMatch(CompletableFuture::isDone);
    server.process().destroyForcibly().onExit().join();
    assertThat(writers).map(CompletableFuture::join).allMatch(IOException.class::isInstance);
    assertThat(allWriting).as("every writer ran until the kill").isTrue();
    return journeys;
  }

  private static Throwable writeUntilCutOff(Server server, List<Journey> journeys) {
    try {
      while (true) {
        Journey journey = new Journey(server);
        journeys.add(journey);
        journey.travel();
      }
    } catch (CompletionException cutOff) {
      return cutOff.getCause();
    }
  }
}
