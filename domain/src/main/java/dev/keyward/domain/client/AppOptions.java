package dev.keyward.domain.client;

import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.forwardauth.AppUrl;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * How an app is served. A text that is not set is "".
 *
 * @param tokenAudience the {@code aud} of its access tokens, if not its own id
 * @param apiScopes the scopes that it may have for itself, by client credentials
 * @param homeUrl where people open it, if not at the root of its redirect URI
 */
public record AppOptions(
    ClaimRelease claims,
    Requirement requirement,
    Set<AppSwitch> switches,
    String backChannelLogoutUri,
    String tokenAudience,
    List<String> apiScopes,
    String homeUrl) {
  /** Those of an app that has none on record, because it is older than they are. */
  public static final AppOptions AS_FIRST_RELEASED =
      new AppOptions(ClaimRelease.BASIC, Requirement.NONE, Set.of(), "", "", List.of());

  public static final AppOptions DEFAULT =
      new AppOptions(ClaimRelease.ALL, Requirement.NONE, Set.of(), "", "", List.of());

  private static final int MAX_SCOPES = 20;
  private static final int MAX_HOME_URL_LENGTH = 500;
  private static final Pattern SCOPE = Pattern.compile("[!#-\\[\\]-~]{1,100}");

  public AppOptions {
    switches = Set.copyOf(switches);
    apiScopes = apiScopes.stream().distinct().toList();
  }

  /** Without a home address. */
  public AppOptions(
      ClaimRelease claims,
      Requirement requirement,
      Set<AppSwitch> switches,
      String backChannelLogoutUri,
      String tokenAudience,
      List<String> apiScopes) {
    this(claims, requirement, switches, backChannelLogoutUri, tokenAudience, apiScopes, "");
  }

  public AppOptions openedAt(String url) {
    return new AppOptions(
        claims, requirement, switches, backChannelLogoutUri, tokenAudience, apiScopes, url.strip());
  }

  public AppOptions with(AppSwitch added) {
    Set<AppSwitch> more = new HashSet<>(switches);
    more.add(added);
    return new AppOptions(
        claims, requirement, more, backChannelLogoutUri, tokenAudience, apiScopes, homeUrl);
  }

  public boolean allow(AppSwitch wanted) {
    return switches.contains(wanted);
  }

  public String audienceOf(ClientId app) {
    return tokenAudience.isEmpty() ? app.text() : tokenAudience;
  }

  /** These, if they fit each other and the app. */
  public Outcome<AppOptions> fitting(Client app) {
    return Outcome.of(
        steps -> {
          boolean needsSecret =
              allow(AppSwitch.CLIENT_CREDENTIALS) || allow(AppSwitch.INTROSPECTION);
          steps.require(!needsSecret || !app.isPublic(), ClientRefusal.NEEDS_SECRET);
          steps.require(
              needsSecret || allow(AppSwitch.DEVICE_FLOW) || !app.redirectUris().all().isEmpty(),
              ClientRefusal.REDIRECT_URI_INVALID);
          // Whoever is talked into typing a stranger's code approves it with their real passkey.
          steps.require(
              requirement == Requirement.NONE || !allow(AppSwitch.DEVICE_FLOW),
              ClientRefusal.DEVICE_FLOW_CAN_BE_PHISHED);
          steps.require(
              backChannelLogoutUri.isEmpty()
                  || AppAddress.parse(backChannelLogoutUri)
                      .filter(
                          address ->
                              address.isWeb() && address.isAcceptable(allow(AppSwitch.PLAIN_HTTP)))
                      .isPresent(),
              ClientRefusal.BACK_CHANNEL_URI_INVALID);
          steps.require(
              homeUrl.isEmpty()
                  || (homeUrl.length() <= MAX_HOME_URL_LENGTH
                      && AppUrl.parse(homeUrl).ifAccepted().isPresent()),
              ClientRefusal.HOME_URL_INVALID);
          steps.require(tokenAudience.matches("[!-~]{0,200}"), ClientRefusal.AUDIENCE_INVALID);
          steps.require(
              apiScopes.size() <= MAX_SCOPES
                  && apiScopes.stream().allMatch(SCOPE.asMatchPredicate()),
              ClientRefusal.SCOPE_INVALID);
          return this;
        });
  }
}
