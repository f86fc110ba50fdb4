package dev.keyward.application.model;

import dev.keyward.application.admin.ManageUsers;
import dev.keyward.application.device.DeviceApproval;
import dev.keyward.application.device.DeviceSignIn;
import dev.keyward.application.forwardauth.Handover;
import dev.keyward.application.oidc.AppLogout;
import dev.keyward.application.oidc.Authorize;
import dev.keyward.application.oidc.ExchangeTokens;
import dev.keyward.application.oidc.IssuedTokens;
import dev.keyward.application.oidc.OwnApps;
import dev.keyward.application.testing.World;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.grant.CodeTerms;
import dev.keyward.domain.grant.Scope;
import dev.keyward.domain.oidc.AuthorizationRequest;
import dev.keyward.domain.session.Device;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** OpenID Connect apps and the guarded host. */
final class AppSteps {
  static final List<Step> ALL =
      List.of(
          new Step("authorize an app", 12, AppSteps::authorize),
          new Step(
              "trade a code or refresh token",
              5,
              turn ->
                  exchange(
                      turn,
                      turn.held(HeldGrant.class, grant -> grant.works() && grant.isTradable()))),
          new Step("approve a device", 3, AppSteps::approveDevice),
          new Step("sign in to an app by ID token", 2, AppSteps::signInByIdToken),
          new Step("join or leave the vault's group", 4, AppSteps::toggleVault),
          new Step("enter the vault", 6, AppSteps::enterVault),
          new Step("reuse a code or refresh token", 1, AppSteps::reuse),
          new Step("give a token up", 1, AppSteps::giveUp),
          new Step("revoke an app", 1, AppSteps::revokeApp),
          new Step("log out through an app", 1, AppSteps::logOut),
          new Step("set out for the guarded host", 3, AppSteps::beginHandover),
          new Step("arrive at the guarded host", 4, AppSteps::finishHandover));

  private static final CodeTerms TERMS =
      new CodeTerms(Site.CALLBACK, Optional.empty(), Optional.of("nonce"));

  private AppSteps() {}

  static AuthorizationRequest request(boolean offline) {
    return new AuthorizationRequest(
        offline ? Set.of(Scope.OPENID, Scope.OFFLINE_ACCESS) : Set.of(Scope.OPENID),
        TERMS,
        Instant.EPOCH,
        Optional.empty());
  }

  private static void authorize(Turn turn) {
    HeldSession session = turn.held(HeldSession.class, any -> true);
    authorize(turn, session, turn.dice.oneOf(turn.site.apps), session.works());
  }

  private static void enterVault(Turn turn) {
    HeldSession session = turn.held(HeldSession.class, held -> held.user.inVaultGroup);
    authorize(turn, session, turn.site.vault, session.opensTheVault());
  }

  private static void authorize(Turn turn, HeldSession session, Client app, boolean allowed) {
    boolean offline = turn.dice.percent(50);
    turn.expect(
            session,
            allowed,
            turn.use(Authorize.class)
                .issueCode(app, request(offline), Optional.of(turn.request(session)), turn.browser))
        .ifPresent(
            code ->
                hold(
                    turn,
                    new HeldGrant(
                        session,
                        turn.player,
                        app,
                        offline,
                        Optional.of(
                            site ->
                                site.use(ExchangeTokens.class)
                                    .redeem(app, code.text(), Site.CALLBACK, Optional.empty())))));
  }

  private static void approveDevice(Turn turn) {
    HeldSession session = turn.session(any -> true);
    Client app = turn.dice.oneOf(turn.site.apps);
    boolean offline = turn.dice.percent(50);
    DeviceSignIn.Started device =
        World.accepted(
            turn.use(DeviceSignIn.class).start(app, request(offline).scopes(), Device.UNKNOWN));
    turn.expect(
            session,
            session.works(),
            turn.use(DeviceApproval.class)
                .approve(turn.request(session), device.userCode().text(), turn.browser))
        .ifPresent(
            asked ->
                hold(
                    turn,
                    new HeldGrant(
                        session,
                        turn.player,
                        app,
                        offline,
                        Optional.of(
                            site ->
                                site.use(DeviceSignIn.class)
                                    .poll(app, device.deviceCode().text())))));
  }

  private static void signInByIdToken(Turn turn) {
    HeldSession session = turn.held(HeldSession.class, any -> true);
    Client app = turn.dice.oneOf(turn.site.apps);
    turn.expect(
            session,
            session.works(),
            turn.use(Authorize.class)
                .issueIdToken(
                    app,
                    request(turn.dice.percent(50)),
                    Optional.of(turn.request(session)),
                    turn.browser))
        .ifPresent(
            idToken ->
                turn.yields(
                        turn.model.add(
                            new HeldGrant(
                                session, turn.player, app, /* offline= */ false, Optional.empty())))
                    .signedIn(turn.site.signInBehind(idToken)));
  }

  private static void hold(Turn turn, HeldGrant grant) {
    turn.yields(turn.model.add(grant));
    if (turn.dice.percent(60)) {
      renew(turn, grant, World.accepted(grant.exchange(turn.site).get()));
      turn.yields("its tokens");
    }
  }

  private static void toggleVault(Turn turn) {
    User user = turn.user(User::isActive);
    user.inVaultGroup = !user.inVaultGroup || turn.dice.percent(60);
    World.accepted(
        turn.use(ManageUsers.class)
            .regroup(user.id, held -> Site.groupsOf(user.inAdminGroup, user), Actor.COMMAND_LINE));
    turn.did(user);
  }

  private static void exchange(Turn turn, HeldGrant grant) {
    turn.expect(grant, grant.works(), grant.exchange(turn.site).get())
        .ifPresent(tokens -> renew(turn, grant, tokens));
  }

  private static void renew(Turn turn, HeldGrant grant, ExchangeTokens.Tokens tokens) {
    grant.replay = Optional.of(grant.exchange(turn.site));
    grant.renew(tokens, turn.site);
  }

  /**
   * After a refresh token's grace, and within the day for which even a spent code is remembered.
   */
  private static void reuse(Turn turn) {
    HeldGrant grant =
        turn.held(
            HeldGrant.class,
            held ->
                held.replay.isPresent()
                    && held.madeAt
                        .plus(Duration.ofDays(1))
                        .isAfter(turn.model.now().plus(Duration.ofHours(1))));
    turn.game.pass(Duration.ofSeconds(10));
    turn.did(grant);
    if (grant.replay.orElseThrow().get().ifAccepted().isPresent()) {
      throw Disagreement.about("a second use", /* expected= */ false, "");
    }
    grant.end("reuse");
  }

  private static void giveUp(Turn turn) {
    HeldGrant grant = turn.held(HeldGrant.class, held -> held.tokens.isPresent());
    turn.use(IssuedTokens.class).revoke(grant.client, grant.tokens.orElseThrow().refresh().text());
    turn.did(grant);
    grant.end("given up");
    grant.logoutIsDue = false;
  }

  private static void revokeApp(Turn turn) {
    HeldSession session = turn.session(HeldSession::works);
    Client app = turn.dice.oneOf(turn.site.apps);
    turn.expect(
        List.of(session, app.name()),
        /* allowed= */ true,
        turn.use(OwnApps.class).revoke(turn.request(session), app.id(), turn.browser));
    turn.model
        .all(HeldGrant.class)
        .filter(grant -> grant.user.equals(session.user) && grant.client.equals(app))
        .forEach(grant -> grant.end("app revoked"));
  }

  private static void logOut(Turn turn) {
    HeldGrant grant = turn.held(HeldGrant.class, held -> held.tokens.isPresent());
    HeldSession session = turn.session(HeldSession::works);
    AppLogout logout = turn.use(AppLogout.class);
    logout.endGrant(
        logout.check(
            grant.tokens.map(ExchangeTokens.Tokens::idToken), Optional.empty(), Optional.empty()),
        turn.request(session));
    if (grant.user.equals(session.user) && !grant.offline) {
      grant.end("logout through its app");
    }
    SessionSteps.logOut(turn, session);
    turn.yields("naming " + grant);
  }

  /** A stale request may get a code, as long as that opens nothing. */
  private static void beginHandover(Turn turn) {
    HeldSession session = turn.session(any -> true);
    String code =
        World.accepted(
            turn.use(Handover.class)
                .begin(turn.request(session), Site.GUARDED, turn.site.handoverState.digest()));
    turn.did(session);
    turn.yields(turn.model.add(new HeldPass(session, turn.player, code)));
  }

  private static void finishHandover(Turn turn) {
    HeldPass pass = turn.held(HeldPass.class, any -> true);
    turn.expect(pass, pass.lives() && pass.pass.isEmpty(), pass.handOver(turn.site))
        .ifPresent(pass::arrive);
  }
}
