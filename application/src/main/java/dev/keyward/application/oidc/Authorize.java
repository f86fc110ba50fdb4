package dev.keyward.application.oidc;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.client.Clients;
import dev.keyward.application.session.SessionStrength;
import dev.keyward.application.session.Sessions;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.client.App;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.grant.CodeTerms;
import dev.keyward.domain.oidc.AuthorizationRequest;
import dev.keyward.domain.oidc.OidcRefusal;
import dev.keyward.domain.session.Browser;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * The authorization endpoint: gives a signed-in user a code or an ID token for an app (OIDC Core,
 * 3.1.2 and 3.2.2).
 */
public final class Authorize {
  private final Clients clients;
  private final AuditLog audit;
  private final Sessions sessions;
  private final SessionStrength strength;
  private final Codes codes;
  private final Mint mint;

  public Authorize(
      Clients clients,
      AuditLog audit,
      Sessions sessions,
      SessionStrength strength,
      Codes codes,
      Mint mint) {
    this.clients = clients;
    this.audit = audit;
    this.sessions = sessions;
    this.strength = strength;
    this.codes = codes;
    this.mint = mint;
  }

  /** Until this has accepted, nothing may be sent to the redirect URI, not even an error. */
  public Outcome<Client> recognise(ClientId id, String redirectUri) {
    return clients
        .find(id)
        .then(
            client ->
                client.redirectUris().contains(redirectUri)
                    ? Outcome.accepted(client)
                    : Outcome.refused(
                        OidcRefusal.REDIRECT_URI_NOT_REGISTERED,
                        "app " + client.name() + " asked for " + redirectUri));
  }

  /** The user who would get an answer. Changes nothing. */
  public Outcome<SignedIn> check(
      Client client, AuthorizationRequest request, Optional<SignedIn> visitor) {
    return check(clients.appOf(client), request, visitor);
  }

  public Outcome<Token> issueCode(
      Client client, AuthorizationRequest request, Optional<SignedIn> visitor, Browser browser) {
    return answer(
        client,
        request.answeredBy(AuthorizationRequest.Answer.CODE),
        visitor,
        browser,
        (app, user) -> codes.issue(app, user, request));
  }

  public Outcome<String> issueIdToken(
      Client client, AuthorizationRequest request, Optional<SignedIn> visitor, Browser browser) {
    return answer(
        client,
        request.answeredBy(AuthorizationRequest.Answer.ID_TOKEN),
        visitor,
        browser,
        (app, user) -> mint.idToken(codes.issueNone(app, user, request), request.terms().nonce()));
  }

  private <T> Outcome<T> answer(
      Client client,
      AuthorizationRequest request,
      Optional<SignedIn> visitor,
      Browser browser,
      BiFunction<App, SignedIn, T> issue) {
    App app = clients.appOf(client);
    return check(app, request, visitor)
        .then(
            user ->
                sessions
                    .whileLive(
                        user.session(),
                        (steps, current) -> {
                          // No token request follows an ID token, to notice a group that was lost
                          // meanwhile.
                          steps.require(client.admits(current.account()), OidcRefusal.NOT_IN_GROUP);
                          audit.write(
                              EventKind.APP_SIGNED_IN, current.account(), client.name(), browser);
                          return issue.apply(app, current);
                        })
                    .either(
                        Outcome::accepted,
                        refusal ->
                            Outcome.refused(
                                refusal.reason() == OidcRefusal.NOT_IN_GROUP
                                    ? OidcRefusal.NOT_IN_GROUP
                                    : OidcRefusal.LOGIN_NEEDED)));
  }

  private Outcome<SignedIn> check(
      App app, AuthorizationRequest request, Optional<SignedIn> visitor) {
    return Outcome.of(
        steps -> {
          Client client = app.client();
          CodeTerms terms = request.terms();
          steps.require(
              client.redirectUris().contains(terms.redirectUri()),
              OidcRefusal.REDIRECT_URI_NOT_REGISTERED);
          if (request.answer() == AuthorizationRequest.Answer.ID_TOKEN) {
            steps.require(
                app.options().allow(AppSwitch.ID_TOKEN_RESPONSE), OidcRefusal.ID_TOKEN_NOT_ALLOWED);
            steps.require(terms.nonce().isPresent(), OidcRefusal.NONCE_REQUIRED);
          } else {
            steps.require(
                terms.pkceChallenge().isPresent() || !client.isPublic(), OidcRefusal.PKCE_REQUIRED);
          }
          steps.require(terms.hasWellFormedChallenge(), OidcRefusal.PKCE_MALFORMED);
          steps.require(terms.hasWellFormedNonce(), OidcRefusal.NONCE_MALFORMED);
          SignedIn user =
              steps.take(
                  visitor.filter(
                      signedIn ->
                          !sessions.mustEnrol(signedIn) && request.isMetBy(signedIn.session())),
                  OidcRefusal.LOGIN_NEEDED);
          steps.require(client.audience().admits(user.account()), OidcRefusal.NOT_IN_GROUP);
          steps.require(
              strength.meets(app.options().requirement(), user.session()),
              OidcRefusal.PASSKEY_NEEDED);
          return user;
        });
  }
}
