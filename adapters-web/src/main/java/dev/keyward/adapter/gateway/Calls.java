package dev.keyward.adapter.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import dev.keyward.domain.outside.ProviderAddress;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Sends the SDK's requests, bounded in time, size and number, so that no provider can hold up other
 * ways in.
 */
final class Calls {
  private static final int MAX_BYTES = 512 * 1024;
  private static final int AT_ONCE_PER_HOST = 32;

  private final Map<String, Semaphore> underWay = new ConcurrentHashMap<>();
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Duration patience;

  Calls(Duration patience) {
    this.patience = patience;
  }

  /** The body of a 200 answer. */
  String fetch(URI address) throws Trouble {
    HTTPResponse response = send(new HTTPRequest(HTTPRequest.Method.GET, requireSafe(address)));
    if (response.getStatusCode() != HTTPResponse.SC_OK) {
      throw Trouble.badAnswer(address + " answered with status " + response.getStatusCode());
    }
    return Objects.requireNonNullElse(response.getBody(), "");
  }

  /** Follows no redirect. */
  HTTPResponse send(HTTPRequest request) throws Trouble {
    URI address = requireSafe(request.getURI());
    Semaphore room =
        underWay.computeIfAbsent(address.getAuthority(), host -> new Semaphore(AT_ONCE_PER_HOST));
    if (!room.tryAcquire()) {
      throw Trouble.unreachable(
          address + " has yet to answer " + AT_ONCE_PER_HOST + " earlier requests");
    }
    try {
      HTTPResponse response = exchange(address, translate(address, request));
      if (response.getStatusCode() >= 500 || response.getStatusCode() == 429) {
        throw Trouble.unreachable(address + " answered with status " + response.getStatusCode());
      }
      return response;
    } finally {
      room.release();
    }
  }

  static URI requireSafe(@Nullable URI address) throws Trouble {
    if (address == null || !ProviderAddress.isSafe(address.toString())) {
      throw Trouble.badAnswer("an endpoint is missing or not https: " + address);
    }
    return address;
  }

  private static HttpRequest translate(URI address, HTTPRequest request) {
    String body = request.getBody();
    HttpRequest.Builder built =
        HttpRequest.newBuilder(address)
            .header("Accept", "application/json")
            .method(
                request.getMethod().name(),
                body == null
                    ? HttpRequest.BodyPublishers.noBody()
                    : HttpRequest.BodyPublishers.ofString(body));
    request
        .getHeaderMap()
        .forEach((name, values) -> values.forEach(value -> built.setHeader(name, value)));
    return built.build();
  }

  private HTTPResponse exchange(URI address, HttpRequest request) throws Trouble {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    CompletableFuture<HttpResponse<Void>> overflow = new CompletableFuture<>();
    CompletableFuture<HttpResponse<Void>> call =
        client.sendAsync(
            request,
            HttpResponse.BodyHandlers.ofByteArrayConsumer(
                chunk ->
                    chunk.ifPresent(
                        bytes -> {
                          if (body.size() + bytes.length > MAX_BYTES) {
                            overflow.completeExceptionally(
                                Trouble.badAnswer(
                                    address + " answered with more than " + MAX_BYTES + " bytes"));
                          } else {
                            body.writeBytes(bytes);
                          }
                        })));
    try {
      HttpResponse<Void> answer =
          call.applyToEither(overflow, done -> done)
              .get(patience.toMillis(), TimeUnit.MILLISECONDS);
      if (overflow.isDone()) {
        overflow.get();
      }
      HTTPResponse response = new HTTPResponse(answer.statusCode());
      answer
          .headers()
          .firstValue("Content-Type")
          .ifPresent(type -> response.setHeader("Content-Type", type));
      response.setBody(body.toString(UTF_8));
      return response;
    } catch (TimeoutException slow) {
      throw Trouble.unreachable(address + " did not answer within " + patience.toMillis() + " ms");
    } catch (ExecutionException failed) {
      throw failed.getCause() instanceof Trouble trouble
          ? trouble
          : Trouble.unreachable(address + ": " + failed.getCause());
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw Trouble.unreachable(address + ": interrupted");
    } finally {
      call.cancel(true);
    }
  }
}
