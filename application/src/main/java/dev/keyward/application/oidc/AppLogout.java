package dev.keyward.application.oidc;

import dev.keyward.application.client.Clients;
import dev.keyward.application.grant.GrantStore;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.oidc.IdTokenHint;
import dev.keyward.domain.oidc.OidcRefusal;
import java.util.Optional;

/** A logout that an app asks for (OpenID Connect RP-Initiated Logout 1.0). */
public final class AppLogout {
  /** A request that has been checked. */
  public record Checked(Optional<IdTokenHint> hint, Optional<String> returnTo) {
    /** Without an ID token from this very session, any site could have sent the request. */
    public boolean needsConfirmationBy(SignedIn user) {
      return hint.filter(known -> known.stemsFrom(user.session())).isEmpty();
    }
  }

  private final SigningKeys keys;
  private final Clients clients;
  private final GrantStore grants;

  public AppLogout(SigningKeys keys, Clients clients, GrantStore grants) {
    this.keys = keys;
    this.clients = clients;
    this.grants = grants;
  }

  public Outcome<Checked> check(
      Optional<String> idToken, Optional<ClientId> named, Optional<String> returnTo) {
    return Outcome.of(
        steps -> {
          Optional<IdTokenHint> hint = idToken.map(token -> steps.take(keys.readHint(token)));
          Optional<ClientId> client = hint.map(IdTokenHint::client).or(() -> named);
          steps.require(named.isEmpty() || named.equals(client), OidcRefusal.HINT_INVALID);
          returnTo.ifPresent(
              uri ->
                  steps.take(
                      client
                          .flatMap(id -> clients.find(id).ifAccepted())
                          .filter(app -> app.mayReturnAfterLogoutTo(uri)),
                      OidcRefusal.LOGOUT_URI_NOT_REGISTERED));
          return new Checked(hint, returnTo);
        });
  }

  /** Ends the tokens of that sign-in, unless the app asked to keep them. */
  public void endGrant(Checked logout, SignedIn user) {
    logout
        .hint()
        .map(IdTokenHint::grant)
        .flatMap(grants::find)
        .filter(grant -> grant.account().equals(user.id()))
        .filter(grant -> !grant.scopes().contains(Scope.OFFLINE_ACCESS))
        .ifPresent(grant -> grants.remove(grant.id()));
  }
}
