package dev.keyward.adapter.web.oidc;

import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Prompt;
import dev.keyward.adapter.web.site.Routes;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.grant.CodeTerms;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.oidc.AuthorizationRequest;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** An authentication request, read by Nimbus and held to what this provider supports. */
record AuthorizeQuery(Parameters parameters, AuthenticationRequest parsed) {
  /**
   * Stands in for prompt=login and max_age on the way back from the login page. It needs no seal:
   * whoever can change it could drop those too, and the app checks auth_time.
   */
  private static final String SIGNED_IN_SINCE = Routes.SIGNED_IN_SINCE;

  /** Carries a "no" from the consent page to an app that wants its answers by form. */
  private static final String DENIED = "consent_denied";

  /** These must not cause an error (OIDC Core, 15.1), however they are spelled. */
  private static final Set<String> UNUSED_HINTS =
      Set.of("display", "ui_locales", "claims_locales", "acr_values", "claims");

  static AuthorizeQuery parse(Parameters parameters, Callback callback) throws ParseException {
    parameters.requireNoRepeats();
    if (parameters.get("request").isPresent()) {
      throw OAuthErrors.malformed(OAuth2Error.REQUEST_NOT_SUPPORTED, "Send plain parameters");
    }
    if (parameters.get("request_uri").isPresent()) {
      throw OAuthErrors.malformed(OAuth2Error.REQUEST_URI_NOT_SUPPORTED, "Send plain parameters");
    }
    requireKnownResponse(parameters, callback);
    if (!parameters.get("max_age").orElse("0").matches("[0-9]{1,9}")) {
      throw OAuthErrors.malformed(
          OAuth2Error.INVALID_REQUEST, "max_age must be a number of seconds");
    }
    AuthenticationRequest parsed = read(parameters);
    if (parsed.getPrompt() != null && parsed.getPrompt().contains(Prompt.Type.CREATE)) {
      throw OAuthErrors.malformed(OAuth2Error.INVALID_REQUEST, "prompt=create is not supported");
    }
    if (parsed.getCodeChallenge() != null
        && !CodeChallengeMethod.S256.equals(parsed.getCodeChallengeMethod())) {
      throw OAuthErrors.malformed(
          OAuth2Error.INVALID_REQUEST, "code_challenge_method must be S256");
    }
    return new AuthorizeQuery(parameters, parsed);
  }

  boolean wasDenied() {
    return parameters.get(DENIED).isPresent();
  }

  boolean prompts(Prompt.Type type) {
    return parsed.getPrompt() != null && parsed.getPrompt().contains(type);
  }

  AuthorizationRequest toRequest(Optional<AccountId> hintedUser, Instant now) {
    CodeTerms terms =
        new CodeTerms(
            parameters.get("redirect_uri").orElseThrow(),
            parameters.get("code_challenge"),
            parameters.get("nonce"));
    return new AuthorizationRequest(
        Scope.among(parsed.getScope().toStringList()),
        terms,
        signedInSince(now),
        hintedUser,
        wantsIdToken(parameters)
            ? AuthorizationRequest.Answer.ID_TOKEN
            : AuthorizationRequest.Answer.CODE);
  }

  /** How recent a login must be that has yet to happen. */
  Instant loginSince(Instant now) {
    return parameters.get("id_token_hint").isPresent()
        ? now
        : Collections.min(List.of(signedInSince(now), now));
  }

  /** The same request, for after a login that has yet to happen. */
  String afterLogin(Instant now) {
    return needingLoginSince(loginSince(now));
  }

  /**
   * The same request, for after a passkey has been shown, which may take longer than its max_age.
   */
  String afterStepUp(Instant now) {
    return needingLoginSince(signedInSince(now));
  }

  private String needingLoginSince(Instant since) {
    return parameters
        .with("prompt", prompts(Prompt.Type.CONSENT) ? "consent" : "")
        .with("max_age", "")
        .with(
            SIGNED_IN_SINCE, since.equals(Instant.EPOCH) ? "" : Long.toString(since.toEpochMilli()))
        .on(AuthorizeExit.PATH);
  }

  /** Whether the login page may be shown: not for prompt=none, nor twice for one request. */
  boolean allowsLogin(Optional<SignedIn> visitor, Instant now) {
    boolean backFromLogin =
        parameters.get(SIGNED_IN_SINCE).isPresent()
            && visitor
                .filter(user -> !user.session().startedAt().isBefore(signedInSince(now)))
                .isPresent();
    return !prompts(Prompt.Type.NONE) && !backFromLogin;
  }

  String afterConsent() {
    return parameters.with("prompt", "").on(AuthorizeExit.PATH);
  }

  String afterDenial() {
    return parameters.with(DENIED, "true").on(AuthorizeExit.PATH);
  }

  private static boolean wantsIdToken(Parameters parameters) {
    return parameters.get("response_type").equals(Optional.of("id_token"));
  }

  /** An ID token never travels in an address, where it would stay in histories and logs. */
  private static void requireKnownResponse(Parameters parameters, Callback callback)
      throws ParseException {
    if (wantsIdToken(parameters)
        ? !callback.byForm()
        : !parameters.get("response_type").orElse("code").equals("code")) {
      throw OAuthErrors.malformed(
          OAuth2Error.UNSUPPORTED_RESPONSE_TYPE,
          "Use code, or id_token with response_mode=form_post");
    }
    if (!callback.byForm() && !parameters.get("response_mode").orElse("query").equals("query")) {
      throw OAuthErrors.malformed(
          OAuth2Error.INVALID_REQUEST,
          "Use response_mode=query, or form_post to an http or https address");
    }
  }

  private Instant signedInSince(Instant now) {
    if (prompts(Prompt.Type.LOGIN)
        || prompts(Prompt.Type.SELECT_ACCOUNT)
        || parsed.getMaxAge() == 0) {
      return Instant.MAX;
    }
    return parsed.getMaxAge() > 0
        ? now.minusSeconds(parsed.getMaxAge())
        : parameters
            .get(SIGNED_IN_SINCE)
            .filter(text -> text.matches("[0-9]{1,15}"))
            .map(text -> Instant.ofEpochMilli(Long.parseLong(text)))
            .orElse(Instant.EPOCH);
  }

  /** Nimbus answers some bad values with unchecked exceptions. */
  private static AuthenticationRequest read(Parameters parameters) throws ParseException {
    try {
      Map<String, List<String>> used = new HashMap<>(parameters.values());
      used.keySet().removeAll(UNUSED_HINTS);
      return AuthenticationRequest.parse(used);
    } catch (RuntimeException malformed) {
      throw OAuthErrors.malformed(OAuth2Error.INVALID_REQUEST, "A parameter is malformed");
    }
  }
}
