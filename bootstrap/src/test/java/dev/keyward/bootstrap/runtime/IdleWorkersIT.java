package dev.keyward.bootstrap.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.Eventually;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Shell;
import dev.keyward.bootstrap.testing.Visitor;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class IdleWorkersIT {
  @Test
  void workersEndAtRestAndReturnForTheNextRequest() {
    try (Server server = Server.start(Map.of())) {
      Eventually.holds("a request starts a worker", () -> servesAPage(server) && hasWorker(server));

      Eventually.holds("the workers have ended", () -> !hasWorker(server));

      assertThat(servesAPage(server)).isTrue();
    }
  }

  private static boolean servesAPage(Server server) {
    return new Visitor(server).get("/Account/Login").status() == 200;
  }

  private static boolean hasWorker(Server server) {
    Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
    String threads = Shell.succeed("\"$1\" \"$2\" Thread.print", jcmd, server.process().pid());
    assertThat(threads).contains("Full thread dump");
    return threads.contains("\"io-executor-thread");
  }
}
