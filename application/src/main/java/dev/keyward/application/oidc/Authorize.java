package dev.keyward.application.oidc;

import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.client.Clients;
import dev.keyward.application.session.Sessions;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.grant.CodeTerms;
import dev.keyward.domain.oidc.AuthorizationRequest;
import dev.keyward.domain.oidc.OidcRefusal;
import dev.keyward.domain.session.Browser;
import java.util.Optional;

/** The authorization endpoint: gives a signed-in user a code for an app (OIDC Core, 3.1.2). */
public final class Authorize {
  private final Clients clients;
  private final AuditLog audit;
  private final Sessions sessions;
  private final Codes codes;

  public Authorize(Clients clients, AuditLog audit, Sessions sessions, Codes codes) {
    this.clients = clients;
    this.audit = audit;
    this.sessions = sessions;
    this.codes = codes;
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

  /** The user who would get a code. Changes nothing. */
  public Outcome<SignedIn> check(
      Client client, AuthorizationRequest request, Optional<SignedIn> visitor) {
    return Outcome.of(
        steps -> {
          CodeTerms terms = request.terms();
          steps.require(
              client.redirectUris().contains(terms.redirectUri()),
              OidcRefusal.REDIRECT_URI_NOT_REGISTERED);
          steps.require(
              terms.pkceChallenge().isPresent() || !client.isPublic(), OidcRefusal.PKCE_REQUIRED);
          steps.require(terms.hasWellFormedChallenge(), OidcRefusal.PKCE_MALFORMED);
          steps.require(terms.hasWellFormedNonce(), OidcRefusal.NONCE_MALFORMED);
          SignedIn user =
              steps.take(
                  visitor.filter(
                      signedIn ->
                          !sessions.mustEnrol(signedIn) && request.isMetBy(signedIn.session())),
                  OidcRefusal.LOGIN_NEEDED);
          steps.require(client.audience().admits(user.account()), OidcRefusal.NOT_IN_GROUP);
          return user;
        });
  }

  public Outcome<Token> issueCode(
      Client client, AuthorizationRequest request, Optional<SignedIn> visitor, Browser browser) {
    return check(client, request, visitor)
        .then(
            user ->
                sessions
                    .whileLive(
                        user.session(),
                        (steps, current) -> {
                          audit.write(
                              EventKind.APP_SIGNED_IN, current.account(), client.name(), browser);
                          return codes.issue(client, current.session(), request);
                        })
                    .either(Outcome::accepted, ended -> Outcome.refused(OidcRefusal.LOGIN_NEEDED)));
  }
}
