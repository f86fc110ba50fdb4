package dev.keyward.adapter.courier;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.application.oidc.LogoutCourier;
import dev.keyward.domain.common.PlainText;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Posts with {@link HttpURLConnection}, which unlike the newer client takes a host with an
 * underscore and starts no thread.
 */
public final class HttpCourier implements LogoutCourier {
  private static final Duration PATIENCE = Duration.ofSeconds(4);

  @Override
  public Optional<String> post(String uri, String logoutToken) {
    byte[] form = ("logout_token=" + URLEncoder.encode(logoutToken, UTF_8)).getBytes(UTF_8);
    try {
      HttpURLConnection connection = (HttpURLConnection) URI.create(uri).toURL().openConnection();
      // The timeouts count for each read, so an app that answers byte by byte needs this too.
      CompletableFuture<?> deadline =
          CompletableFuture.runAsync(
              connection::disconnect,
              CompletableFuture.delayedExecutor(2 * PATIENCE.toMillis(), TimeUnit.MILLISECONDS));
      try {
        int status = send(connection, form);
        return status / 100 == 2
            ? Optional.empty()
            : Optional.of("it answered with status " + status);
      } finally {
        deadline.cancel(false);
        connection.disconnect();
      }
    } catch (IOException | RuntimeException failure) {
      return Optional.of(PlainText.clip(failure.toString(), 200));
    }
  }

  private static int send(HttpURLConnection connection, byte[] form) throws IOException {
    connection.setConnectTimeout((int) PATIENCE.toMillis());
    connection.setReadTimeout((int) PATIENCE.toMillis());
    connection.setInstanceFollowRedirects(false);
    connection.setRequestMethod("POST");
    connection.setRequestProperty("Content-Type", "application/x-www-form-urlencoded");
    connection.setRequestProperty("Accept", "*/*");
    connection.setFixedLengthStreamingMode(form.length);
    connection.setDoOutput(true);
    try (OutputStream body = connection.getOutputStream()) {
      body.write(form);
    }
    return connection.getResponseCode();
  }
}
