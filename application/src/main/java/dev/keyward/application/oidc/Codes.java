package dev.keyward.application.oidc;

import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.grant.GrantStore;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.session.SignedIn;
import dev.keyward.domain.client.App;
import dev.keyward.domain.client.ClaimRelease;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.grant.CodeTerms;
import dev.keyward.domain.grant.Grant;
import dev.keyward.domain.grant.GrantToken;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.lineage.Origin;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.oidc.Assurance;
import dev.keyward.domain.oidc.AuthorizationRequest;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Begins a grant, which stems from the session that asked for it. Call it {@link Sessions#whileLive
 * while the session is live}.
 */
public final class Codes {
  private final GrantStore grants;
  private final Lineages lineages;
  private final Disclosure disclosure;
  private final Randomness randomness;
  private final Time time;

  public Codes(
      GrantStore grants,
      Lineages lineages,
      Disclosure disclosure,
      Randomness randomness,
      Time time) {
    this.grants = grants;
    this.lineages = lineages;
    this.disclosure = disclosure;
    this.randomness = randomness;
    this.time = time;
  }

  Token issue(App app, SignedIn user, AuthorizationRequest request) {
    Token code = randomness.token();
    addCode(code.digest(), store(app, user, begin(app, user, request.scopes(), request.terms())));
    return code;
  }

  /**
   * For an app that gets its ID token at once. The grant holds no token, but tells whom to notify
   * of the end.
   */
  Holder issueNone(App app, SignedIn user, AuthorizationRequest request) {
    Set<Scope> scopes =
        request.scopes().stream()
            .filter(scope -> scope != Scope.OFFLINE_ACCESS)
            .collect(Collectors.toSet());
    Grant grant = store(app, user, begin(app, user, scopes, request.terms()).usedAt(time.now()));
    return new Holder(
        app, grant, user.account(), Assurance.of(grant.method(), originOf(grant, user).trusted()));
  }

  /** Makes a device's code good for tokens. */
  public void approve(App app, SignedIn user, Set<Scope> scopes, Bytes deviceCodeDigest) {
    addCode(deviceCodeDigest, store(app, user, begin(app, user, scopes, CodeTerms.DEVICE)));
  }

  private Grant begin(App app, SignedIn user, Set<Scope> asked, CodeTerms terms) {
    boolean knowsProfile = app.options().claims() != ClaimRelease.BASIC;
    Set<Scope> scopes =
        asked.stream()
            .filter(scope -> knowsProfile || scope != Scope.PROFILE)
            .collect(Collectors.toSet());
    return Grant.begin(
        randomness.uuid(), app.client().id(), user.session(), scopes, terms, time.now());
  }

  private Grant store(App app, SignedIn user, Grant grant) {
    disclosure.prepare(user.account(), app.options());
    lineages.note(user.id(), Ref.grant(grant.id()), originOf(grant, user), grant.latestEnd());
    grants.add(grant);
    return grant;
  }

  /** A device's approval can be phished, however its approver signed in. */
  private Origin originOf(Grant grant, SignedIn user) {
    Origin origin = lineages.derivedFrom(user.session());
    return origin.trustedIf(origin.trusted() && !grant.terms().equals(CodeTerms.DEVICE));
  }

  private void addCode(Bytes digest, Grant grant) {
    GrantToken.Kind kind = GrantToken.Kind.CODE;
    grants.addToken(
        new GrantToken(
            digest, kind, grant.id(), time.now().plus(kind.lifetime()), /* spent= */ false));
  }
}
