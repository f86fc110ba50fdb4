package dev.keyward.application.model;

import dev.keyward.application.admin.ManageProviders;
import dev.keyward.application.admin.RemoveProvider;
import dev.keyward.application.admin.RevokeOutsideLogin;
import dev.keyward.application.model.HeldCredential.Kind;
import dev.keyward.application.outside.LinkOutsideLogin;
import dev.keyward.application.outside.Outsider;
import dev.keyward.application.signin.OutsideSignIn;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.outside.Testimony;
import dev.keyward.domain.session.Stay;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Logins at an outside provider. Unlinking is among the {@link CredentialSteps}. */
final class OutsideSteps {
  static final List<Step> ALL =
      List.of(
          new Step("sign up by an outside login", 1, OutsideSteps::signUp),
          new Step("link an outside login", 5, OutsideSteps::link),
          new Step("log in at the provider", 8, OutsideSteps::logIn),
          new Step("revoke an outside login", 1, OutsideSteps::revoke),
          new Step("remove the provider and add it again", 1, OutsideSteps::removeProvider));

  private OutsideSteps() {}

  private static void signUp(Turn turn) {
    turn.dice.skipUnless(turn.player == Player.OWNER);
    User user = AccountSteps.newUser(turn);
    Testimony testimony = newLogin(turn, user);
    turn.expect(user, /* allowed= */ true, outsider(turn, testimony).signUp());
    user.confirmed = true;
    user.storedAs(
        turn.site.world.stores.accounts().findOwner(EmailAddress.of(user.address)).orElseThrow());
    turn.game.focus = Optional.of(user);
    turn.yields(user.add(Kind.OUTSIDE_LOGIN, turn.player, /* sourceIsTrusted= */ false)).outside =
        testimony;
  }

  private static void link(Turn turn) {
    HeldSession session = turn.session(any -> true);
    Testimony testimony = newLogin(turn, session.user);
    // A stale request may start a trip, as long as that links nothing.
    Optional<URI> address =
        turn.use(LinkOutsideLogin.class)
            .start(turn.request(session), Outsider.PROVIDER, turn.browser)
            .ifAccepted();
    if (address.isPresent() && !session.isRecent() && session.lives()) {
      throw Disagreement.about("linking without a recent sign-in", /* expected= */ false, "");
    }
    address.ifPresent(
        there -> {
          Instant deadline = turn.model.now().plus(Duration.ofMinutes(15));
          turn.nowOrLater(
              session,
              () -> {
                turn.dice.skipUnless(!session.fallsShortOfPolicy());
                turn.expect(
                        session,
                        session.mayFinishChange() && turn.model.now().isBefore(deadline),
                        outsider(turn, testimony)
                            .comeBack(there)
                            .then(
                                back ->
                                    turn.use(LinkOutsideLogin.class)
                                        .finish(turn.request(session), back, turn.browser)))
                    .ifPresent(
                        linked ->
                            CredentialSteps.add(turn, session, Kind.OUTSIDE_LOGIN).outside =
                                testimony);
              });
        });
  }

  private static void logIn(Turn turn) {
    HeldCredential login = turn.held(HeldCredential.class, held -> held.kind == Kind.OUTSIDE_LOGIN);
    Outsider outsider = outsider(turn, login.outside);
    URI there = World.accepted(outsider.leave(Stay.THIS_VISIT, /* fresh= */ false));
    Instant deadline = turn.model.now().plus(Duration.ofMinutes(15));
    turn.nowOrLater(
        login,
        () ->
            turn.expect(
                    login,
                    login.lives() && login.user.isActive() && turn.model.now().isBefore(deadline),
                    outsider
                        .comeBack(there)
                        .then(back -> turn.use(OutsideSignIn.class).signIn(back, turn.browser)))
                .ifPresent(result -> SignInSteps.afterFirstFactor(turn, login, result)));
  }

  private static void revoke(Turn turn) {
    HeldCredential login =
        turn.any(HeldCredential.class, held -> held.kind == Kind.OUTSIDE_LOGIN && held.lives());
    Operator operator = Operator.in(turn);
    turn.expect(
            operator.on(login),
            operator.isAdmitted(),
            turn.use(RevokeOutsideLogin.class)
                .revoke(
                    login.user.id, login.outside.identity().key().toBase64Url(), operator.actor()))
        .ifPresent(done -> turn.endings.credentialRemoved(login, operator.session()));
  }

  /** The logins stay, and all that came from them ends. */
  private static void removeProvider(Turn turn) {
    World.accepted(
        turn.use(ManageProviders.class)
            .find(Outsider.PROVIDER)
            .then(provider -> turn.use(RemoveProvider.class).remove(provider, Actor.COMMAND_LINE)));
    Outsider.addProvider(turn.site.world);
    turn.model
        .all(HeldCredential.class)
        .filter(held -> held.kind == Kind.OUTSIDE_LOGIN && held.lives())
        .forEach(login -> turn.endings.secretChanged(login, Optional.empty()));
    turn.did(Outsider.PROVIDER);
  }

  /** It always names the account's address, which must count for nothing. */
  private static Testimony newLogin(Turn turn, User user) {
    return Outsider.testimony(turn.model.nameFor("subject"), user.address, /* verified= */ true);
  }

  private static Outsider outsider(Turn turn, Testimony testimony) {
    return new Outsider(turn.site.world, turn.browser, testimony);
  }
}
