package dev.keyward.adapter.mailer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.oauth2.sdk.ClientCredentialsGrant;
import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.token.AccessToken;
import dev.keyward.domain.common.PlainText;
import jakarta.mail.MessagingException;
import java.io.IOException;
import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.SSLSocketFactory;

/**
 * Gets access tokens by the client credentials grant (RFC 6749, 4.4), and keeps each while it
 * lasts.
 */
final class AccessTokens {
  private static final Duration TIMEOUT = Duration.ofSeconds(10);
  private static final Duration MARGIN = Duration.ofMinutes(1);
  private static final int MAX_DESCRIPTION = 300;

  private final OAuthClient client;
  private final SSLSocketFactory sockets;
  private String token = "";
  private Instant goodUntil = Instant.MIN;

  AccessTokens(OAuthClient client, SSLSocketFactory sockets) {
    this.client = client;
    this.sockets = sockets;
  }

  synchronized String current() throws MessagingException {
    Instant now = Instant.now();
    if (!now.isBefore(goodUntil)) {
      AccessToken fresh = fetch();
      token = fresh.getValue();
      goodUntil = now.plusSeconds(Math.min(fresh.getLifetime(), Integer.MAX_VALUE)).minus(MARGIN);
    }
    return token;
  }

  /** After a refusal: a token may be revoked, or predate a permission that was granted since. */
  synchronized void discard() {
    goodUntil = Instant.MIN;
  }

  synchronized List<String> secrets() {
    return List.of(client.secret(), URLEncoder.encode(client.secret(), UTF_8), token);
  }

  private AccessToken fetch() throws MessagingException {
    HTTPRequest request =
        new TokenRequest(
                client.tokenUrl(),
                new ClientSecretPost(new ClientID(client.id()), new Secret(client.secret())),
                new ClientCredentialsGrant(),
                Scope.parse(client.scope()))
            .toHTTPRequest();
    request.setConnectTimeout((int) TIMEOUT.toMillis());
    request.setReadTimeout((int) TIMEOUT.toMillis());
    request.setSSLSocketFactory(sockets);
    request.setFollowRedirects(false);
    try {
      TokenResponse response = TokenResponse.parse(request.send());
      if (!response.indicatesSuccess()) {
        throw refusal(response.toErrorResponse().getErrorObject());
      }
      return response.toSuccessResponse().getTokens().getAccessToken();
    } catch (IOException e) {
      throw new MessagingException("KEYWARD_SMTP_OAUTH_TOKEN_URL cannot be reached", e);
    } catch (ParseException mayQuoteTheToken) {
      throw new MessagingException(
          "KEYWARD_SMTP_OAUTH_TOKEN_URL answered with no access token, or not in JSON with a token_type");
    }
  }

  private static MessagingException refusal(ErrorObject error) {
    String words =
        Stream.of(error.getCode(), error.getDescription())
            .filter(Objects::nonNull)
            .map(part -> " " + part)
            .collect(Collectors.joining());
    return new MessagingException(
        "KEYWARD_SMTP_OAUTH_TOKEN_URL gave no token; check it and the client's id and secret: HTTP "
            + error.getHTTPStatusCode()
            + PlainText.clip(words, MAX_DESCRIPTION));
  }
}
