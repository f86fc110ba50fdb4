package dev.keyward.bootstrap.cli;

import dev.keyward.application.client.ManageClients;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.ClaimRelease;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options that {@code client add} and {@code client set} share. What is not given stays as it
 * is.
 */
final class ClientOptions {
  @Option(names = "--name", paramLabel = "NAME", description = "What users see.")
  @Nullable String name;

  @Option(
      names = "--redirect-uri",
      paramLabel = "URI",
      description = "Matched exactly, but for a loopback port; may be repeated.")
  @Nullable List<String> redirectUris;

  @Option(
      names = "--logout-uri",
      paramLabel = "URI",
      description = "Another address to return to after logout; may be repeated.")
  @Nullable List<String> logoutUris;

  @Option(
      names = "--group",
      paramLabel = "GROUP",
      description = "Admit only members; may be repeated.")
  @Nullable List<String> groups;

  @Option(
      names = "--public",
      description = "For a browser or native app: no secret, PKCE required.")
  boolean isPublic;

  @Option(
      names = "--require",
      paramLabel = "passkey|none",
      converter = Choices.OfRequirement.class,
      description = "Admit only a login with a trusted passkey.")
  @Nullable Requirement requirement;

  @Option(
      names = "--claims",
      paramLabel = "all|by-scope|basic",
      converter = Choices.OfClaimRelease.class,
      description =
          "Release every claim, those of the scopes asked for, or only address and groups.")
  @Nullable ClaimRelease claims;

  @Option(
      names = "--backchannel-logout-uri",
      paramLabel = "URI",
      description = "Where the app hears that a sign-in has ended.")
  @Nullable String backChannelLogoutUri;

  @Option(
      names = "--home-url",
      paramLabel = "URL",
      description = "Where people's home page links to, if not the root of the redirect URI.")
  @Nullable String homeUrl;

  @Option(
      names = "--audience",
      paramLabel = "AUD",
      description = "The aud of its access tokens, in place of its client id.")
  @Nullable String audience;

  @Option(
      names = "--scope",
      paramLabel = "SCOPE",
      description = "A scope that it may have by client credentials; may be repeated.")
  @Nullable List<String> scopes;

  @Option(
      names = "--id-token-response",
      negatable = true,
      description = "Allow response_type=id_token, by form post.")
  @Nullable Boolean idTokenResponse;

  @Option(
      names = "--jwt-access-tokens",
      negatable = true,
      description = "Issue access tokens as JWTs (RFC 9068).")
  @Nullable Boolean jwtAccessTokens;

  @Option(
      names = "--client-credentials",
      negatable = true,
      description = "Let it get tokens for itself.")
  @Nullable Boolean clientCredentials;

  @Option(
      names = "--device-flow",
      negatable = true,
      description = "Let it sign people in by a code that they type elsewhere.")
  @Nullable Boolean deviceFlow;

  @Option(
      names = "--introspection",
      negatable = true,
      description = "Let it ask about other apps' access tokens, as an API does.")
  @Nullable Boolean introspection;

  @Option(
      names = "--plain-http",
      negatable = true,
      description = "Allow http addresses outside the local network.")
  @Nullable Boolean plainHttp;

  /** An app that only calls or serves APIs sends no browser anywhere. */
  boolean lacksRedirectUri() {
    return redirectUris == null
        && Stream.of(clientCredentials, deviceFlow, introspection).noneMatch(Boolean.TRUE::equals);
  }

  ManageClients.Draft over(ManageClients.Draft base) {
    AppOptions options = base.options();
    Set<AppSwitch> switches = new HashSet<>(options.switches());
    set(switches, AppSwitch.ID_TOKEN_RESPONSE, idTokenResponse);
    set(switches, AppSwitch.JWT_ACCESS_TOKENS, jwtAccessTokens);
    set(switches, AppSwitch.CLIENT_CREDENTIALS, clientCredentials);
    set(switches, AppSwitch.DEVICE_FLOW, deviceFlow);
    set(switches, AppSwitch.INTROSPECTION, introspection);
    set(switches, AppSwitch.PLAIN_HTTP, plainHttp);
    return new ManageClients.Draft(
        or(name, base.name()),
        or(redirectUris, base.redirectUris()),
        or(logoutUris, base.logoutUris()),
        or(groups, base.groups()),
        isPublic || base.isPublic(),
        new AppOptions(
                or(claims, options.claims()),
                or(requirement, options.requirement()),
                switches,
                or(backChannelLogoutUri, options.backChannelLogoutUri()).strip(),
                or(audience, options.tokenAudience()).strip(),
                or(scopes, options.apiScopes()))
            .openedAt(or(homeUrl, options.homeUrl())));
  }

  private static <T> T or(@Nullable T given, T before) {
    return given == null ? before : given;
  }

  private static void set(Set<AppSwitch> switches, AppSwitch one, @Nullable Boolean on) {
    if (Boolean.TRUE.equals(on)) {
      switches.add(one);
    } else if (on != null) {
      switches.remove(one);
    }
  }
}
