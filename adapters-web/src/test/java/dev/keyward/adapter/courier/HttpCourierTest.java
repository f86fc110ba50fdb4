package dev.keyward.adapter.courier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.keyward.application.oidc.LogoutCourier;
import dev.keyward.application.oidc.LogoutCourierContract;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HttpCourierTest implements LogoutCourierContract {
  private final List<String> received = new CopyOnWriteArrayList<>();
  private HttpServer app;

  @BeforeEach
  void startTheApp() throws IOException {
    app = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    app.createContext(
        "/",
        exchange -> {
          boolean isForm =
              "application/x-www-form-urlencoded"
                  .equals(exchange.getRequestHeaders().getFirst("Content-Type"));
          received.add(
              new String(exchange.getRequestBody().readAllBytes(), UTF_8)
                  .replaceFirst("^logout_token=", ""));
          exchange.getResponseHeaders().add("Location", appAnswering(200));
          exchange.sendResponseHeaders(
              isForm ? Integer.parseInt(exchange.getRequestURI().getPath().substring(1)) : 415, -1);
          exchange.close();
        });
    app.start();
  }

  @AfterEach
  void stopTheApp() {
    app.stop(0);
  }

  @Override
  public LogoutCourier courier() {
    return new HttpCourier();
  }

  @Override
  public String appAnswering(int status) {
    return "http://127.0.0.1:" + app.getAddress().getPort() + "/" + status;
  }

  @Override
  public List<String> received() {
    return received;
  }

  @Test
  void anAppThatIsDownOrNeverAnswersIsAFailure() throws IOException {
    String address;
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      address = "http://127.0.0.1:" + silent.getLocalPort() + "/logout";
      assertThat(courier().post(address, "token").orElseThrow()).contains("timed out");
    }
    assertThat(courier().post(address, "token").orElseThrow()).contains("ConnectException");
  }
}
