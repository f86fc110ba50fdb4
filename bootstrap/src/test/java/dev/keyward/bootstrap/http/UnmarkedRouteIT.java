package dev.keyward.bootstrap.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.runtime.Application;
import dev.keyward.bootstrap.settings.Settings;
import dev.keyward.bootstrap.swap.Swaps;
import dev.keyward.bootstrap.testing.Server;
import io.micronaut.context.ApplicationContext;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.runtime.server.EmbeddedServer;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In this process, since the jar has no such route. */
class UnmarkedRouteIT {
  @Controller
  static class Forgetful {
    @Get("/unmarked")
    String show() {
      return "open";
    }
  }

  @Test
  void aRouteWithoutSecuredIsClosed(@TempDir Path data) throws IOException, InterruptedException {
    int port = Server.freePort();
    Settings settings =
        Settings.from(
            Map.of("KEYWARD_DATA_DIR", data.toString(), "KEYWARD_PORT", String.valueOf(port)),
            Swaps.NONE,
            /* mayWrite= */ true);
    try (ApplicationContext context = Application.startForCommand(settings)) {
      context.getBean(EmbeddedServer.class).start();

      HttpResponse<String> reply =
          HttpClient.newHttpClient()
              .send(
                  HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/unmarked"))
                      .build(),
                  HttpResponse.BodyHandlers.ofString());

      assertThat(reply.headers().firstValue("Location"))
          .contains("/Account/Login?ReturnUrl=%2Funmarked");
    }
  }
}
