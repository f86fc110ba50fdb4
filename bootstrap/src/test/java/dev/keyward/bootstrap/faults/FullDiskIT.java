package dev.keyward.bootstrap.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.Races;
import dev.keyward.bootstrap.testing.CommandResult;
import dev.keyward.bootstrap.testing.Eventually;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FullDiskIT {
  private static final int ROUNDS = Integer.getInteger("keyward.kills", 2);

  @TempDir Path mountPoint;

  @Test
  void aFullDiskIsANamedOutageThatEndsByItselfWithNothingLost() throws IOException {
    try (SmallDisk disk = SmallDisk.at(mountPoint);
        Server server = Server.start(Map.of("KEYWARD_DATA_DIR", mountPoint + "/data"))) {
      List<Newcomer> owners = Stream.generate(() -> joined(server)).limit(4).toList();
      Queue<Visitor> acknowledged = new ConcurrentLinkedQueue<>();

      for (int round = 0; round < ROUNDS; round++) {
        int before = acknowledged.size();
        List<CompletableFuture<Integer>> refusals =
            owners.stream()
                .map(owner -> Races.elsewhere(() -> signInUntilRefused(owner, acknowledged)))
                .toList();
        Eventually.holds("sign-ins are under way", () -> acknowledged.size() > before);
        disk.fill();
        assertThat(refusals).map(CompletableFuture::join).as(server.log()).containsOnly(503);
        // Closing the file may have given room back.
        disk.fill();
        server.awaitLog("is full: free some space");
        assertThat(new Visitor(server).get("/health/ready").status()).isEqualTo(503);
        assertThat(CommandResult.of(server, "user", "list").err())
            .hasLineCount(1)
            .contains("is full");
        assertThat(CommandResult.of(server, "doctor").out())
            .containsPattern("fail +disk .*is full");

        disk.free();
        server.awaitReady();
        owners.forEach(Newcomer::logIn);
        assertThat(CommandResult.json(server, "user", "list")).hasSize(4);
      }

      assertThat(server.log()).doesNotContain("\tat ");
      server.process().destroyForcibly().onExit().join();
      server.launch().awaitReady();
      assertThat(acknowledged).isNotEmpty().allMatch(Visitor::isSignedIn);
    }
  }

  @Test
  void aStartOnAFullDiskSaysSo() {
    try (SmallDisk disk = SmallDisk.at(mountPoint);
        Server server = Server.prepare(Map.of("KEYWARD_DATA_DIR", mountPoint.toString()))) {
      disk.fill();

      for (String secret : List.of("", "s".repeat(32))) {
        CommandResult start = CommandResult.of(server.set("KEYWARD_SECRET", secret));
        assertThat(start.exitCode()).isEqualTo(2);
        assertThat(start.out() + start.err()).hasLineCount(1).contains("KEYWARD_DATA_DIR", "full");
      }
    }
  }

  @Test
  void aFullDiskForBackupsStopsOnlyThose() throws IOException {
    try (SmallDisk disk = SmallDisk.at(mountPoint);
        Server server =
            Server.prepare(
                Map.of(
                    "KEYWARD_BACKUP_DIR", mountPoint + "/backups", "KEYWARD_BACKUP_EVERY", "2s"))) {
      disk.fill();
      Newcomer owner = joined(server.launch().awaitReady());
      server.awaitLog("KEYWARD_BACKUP_DIR: The backup cannot be written");
      owner.logIn();
      assertThat(mountPoint.resolve("backups")).isDirectoryNotContaining("glob:**.backup");

      disk.free();
      server.awaitLog("A backup was written");
    }
  }

  private static Newcomer joined(Server server) {
    Newcomer owner = Newcomer.at(server);
    owner.signUp(owner.createPasskey());
    owner.confirm(owner.trialLink());
    return owner;
  }

  private static int signInUntilRefused(Newcomer owner, Queue<Visitor> acknowledged) {
    for (int attempt = 0; attempt < 10_000; attempt++) {
      Visitor visitor = new Visitor(owner.browser().server());
      Reply page = visitor.get("/Account/Login");
      if (page.status() != 200) {
        return page.status();
      }
      Map<String, String> token =
          Map.of("X-CSRF-TOKEN", page.page().expectFirst("[name=csrfToken]").val());
      Reply reply = visitor.send("POST", "/Account/PasskeyRequestOptions", token, "");
      if (reply.status() == 200) {
        reply =
            visitor.submit(
                page,
                "[name=Input.Password]",
                "Input.CredentialJson",
                owner.key().get(reply.body()));
      }
      if (reply.status() != 303) {
        return reply.status();
      }
      acknowledged.add(visitor);
    }
    throw new AssertionError("The disk never counted as full");
  }
}
