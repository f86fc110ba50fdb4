package dev.keyward.adapter.gateway;

import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import dev.keyward.application.common.Time;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What providers publish about themselves, kept for a few minutes. */
final class Discovery {
  private static final Duration KEPT = Duration.ofMinutes(5);

  private record Read(OIDCProviderMetadata metadata, Instant at) {}

  private final Map<String, Read> byIssuer = new ConcurrentHashMap<>();
  private final Calls calls;
  private final Time time;

  Discovery(Calls calls, Time time) {
    this.calls = calls;
    this.time = time;
  }

  OIDCProviderMetadata of(String issuer) throws Trouble {
    Read known = byIssuer.get(issuer);
    return known != null && time.now().isBefore(known.at().plus(KEPT))
        ? known.metadata()
        : read(issuer);
  }

  OIDCProviderMetadata read(String issuer) throws Trouble {
    URI address = URI.create(issuer.replaceFirst("/$", "") + "/.well-known/openid-configuration");
    String json = calls.fetch(address);
    OIDCProviderMetadata metadata;
    try {
      metadata = OIDCProviderMetadata.parse(json);
    } catch (ParseException malformed) {
      throw Trouble.badAnswer(address + " is no provider's metadata: " + malformed.getMessage());
    }
    if (!metadata.getIssuer().getValue().equals(issuer)) {
      throw Trouble.badAnswer(address + " names another issuer: " + metadata.getIssuer());
    }
    Calls.requireSafe(metadata.getAuthorizationEndpointURI());
    Calls.requireSafe(metadata.getTokenEndpointURI());
    Calls.requireSafe(metadata.getJWKSetURI());
    if (metadata.getIDTokenJWSAlgs() != null
        && metadata.getIDTokenJWSAlgs().stream().noneMatch(Redemption::isByPublicKey)) {
      throw Trouble.badAnswer(
          "it signs ID tokens with no RSA or EC key, but by " + metadata.getIDTokenJWSAlgs());
    }
    byIssuer.put(issuer, new Read(metadata, time.now()));
    return metadata;
  }
}
