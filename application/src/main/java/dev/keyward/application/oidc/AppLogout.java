package dev.keyward.application.oidc;

import dev.keyward.application.client.Clients;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.grant.GrantEndings;
import dev.keyward.application.grant.GrantStore;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.oidc.IdTokenHint;
import dev.keyward.domain.oidc.OidcRefusal;
import java.util.Optional;

/** A logout that an app asks for (OpenID Connect RP-Initiated Logout 1.0). */
public final class AppLogout {
  /**
   * What is left of a request once it has been checked.
   *
   * @param flaw why its hint or its return address was dropped
   */
  public record Checked(
      Optional<IdTokenHint> hint, Optional<String> returnTo, Optional<Refusal> flaw) {
    /** Without an ID token from this very session, any site could have sent the request. */
    public boolean needsConfirmationBy(SignedIn user) {
      return flaw.isPresent() || hint.filter(known -> known.stemsFrom(user.session())).isEmpty();
    }
  }

  private final SigningKeys keys;
  private final Clients clients;
  private final GrantStore grants;
  private final GrantEndings endings;
  private final Transactions transactions;

  public AppLogout(
      SigningKeys keys,
      Clients clients,
      GrantStore grants,
      GrantEndings endings,
      Transactions transactions) {
    this.keys = keys;
    this.clients = clients;
    this.grants = grants;
    this.endings = endings;
    this.transactions = transactions;
  }

  /** No flaw keeps someone from logging out. It only costs the way back. */
  public Checked check(
      Optional<String> idToken, Optional<ClientId> named, Optional<String> returnTo) {
    Optional<IdTokenHint> hint =
        idToken
            .flatMap(token -> keys.readHint(token).ifAccepted())
            .filter(read -> named.map(read.client()::equals).orElse(true));
    if (idToken.isPresent() && hint.isEmpty()) {
      return new Checked(
          hint, Optional.empty(), Optional.of(new Refusal(OidcRefusal.HINT_INVALID)));
    }
    Optional<Client> app =
        hint.map(IdTokenHint::client).or(() -> named).flatMap(id -> clients.find(id).ifAccepted());
    Optional<String> listed =
        returnTo.filter(uri -> app.filter(known -> known.mayReturnAfterLogoutTo(uri)).isPresent());
    return new Checked(
        hint,
        listed,
        returnTo
            .filter(uri -> listed.isEmpty())
            .map(
                uri ->
                    new Refusal(
                        app.isPresent()
                            ? OidcRefusal.LOGOUT_URI_NOT_REGISTERED
                            : OidcRefusal.LOGOUT_APP_NOT_NAMED,
                        uri)));
  }

  /** Ends the tokens of that sign-in, unless the app asked to keep them. */
  public void endGrant(Checked logout, SignedIn user) {
    transactions.perform(
        () ->
            logout
                .hint()
                .map(IdTokenHint::grant)
                .flatMap(grants::find)
                .filter(grant -> grant.account().equals(user.id()))
                .filter(grant -> !grant.scopes().contains(Scope.OFFLINE_ACCESS))
                .ifPresent(endings::end));
  }
}
