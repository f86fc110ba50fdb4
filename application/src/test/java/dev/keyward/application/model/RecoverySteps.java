package dev.keyward.application.model;

import dev.keyward.application.model.HeldCredential.Kind;
import dev.keyward.application.recovery.FinishRecovery;
import dev.keyward.application.recovery.RecoveryLinks;
import dev.keyward.application.recovery.RemoveLost;
import dev.keyward.application.recovery.StartRecovery;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import dev.keyward.domain.waysin.Lost;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** From asking for a recovery link to removing what was lost. */
final class RecoverySteps {
  static final List<Step> ALL =
      List.of(
          new Step("ask for a recovery mail", 3, RecoverySteps::byMail),
          new Step("trade recovery codes for links", 3, RecoverySteps::byCode),
          new Step("clear a mailed link", 10, RecoverySteps::clear),
          new Step("recover with a password", 4, RecoverySteps::withPassword),
          new Step("recover with a passkey", 4, RecoverySteps::withPasskey),
          new Step("remove what was lost", 6, RecoverySteps::removeLost));

  private RecoverySteps() {}

  private static void byMail(Turn turn) {
    User user = turn.user(any -> any.mailbox.contains(turn.player));
    World.accepted(turn.use(StartRecovery.class).byMail(user.address));
    Outcome<String> mailed =
        turn.site
            .readMail()
            .map(Outcome::accepted)
            .orElseGet(() -> Outcome.refused(AccountRefusal.LINK_INVALID));
    turn.expect(user, user.isActive() && !user.mailRecoveryOff, mailed)
        .ifPresent(
            code -> {
              HeldLink link = new HeldLink(HeldLink.Kind.MAILED_LINK, user, turn.player, code);
              link.holders.addAll(user.mailbox);
              turn.yields(turn.model.add(link));
            });
  }

  /** Mostly one, and now and then all that are left. */
  private static void byCode(Turn turn) {
    HeldCredential codes = turn.held(HeldCredential.class, held -> !held.codes.isEmpty());
    for (int left = turn.dice.percent(10) ? codes.codes.size() : 1; left > 0; left--) {
      turn.expect(
              codes,
              codes.lives() && codes.user.isActive(),
              turn.use(StartRecovery.class)
                  .byCode(codes.user.address, codes.codes.element(), turn.browser))
          .ifPresent(
              token -> {
                codes.codes.remove();
                cleared(turn, codes, token);
              });
    }
  }

  private static void clear(Turn turn) {
    HeldLink link = turn.held(HeldLink.class, HeldLink::needsSecondFactor);
    SecondStep second =
        new SecondStep(
            turn,
            link.user,
            () -> turn.use(RecoveryLinks.class).askForKey(link.code, turn.browser));
    turn.nowOrLater(
        link,
        () -> {
          turn.dice.skipUnless(link.needsSecondFactor());
          Outcome<SecondFactorProof> proof = second.proof();
          turn.expect(
                  List.of(link, second.factor),
                  link.lives() && second.isRight(),
                  proof.then(
                      shown ->
                          turn.use(RecoveryLinks.class)
                              .passSecondFactor(link.code, shown, turn.browser)))
              .ifPresent(
                  token -> {
                    link.end("spent");
                    second.spend();
                    cleared(turn, second.factor, token);
                  });
        });
  }

  private static void withPassword(Turn turn) {
    HeldLink link = turn.held(HeldLink.class, HeldLink::recovers);
    String password = turn.model.newPassword();
    turn.expect(
            link,
            link.opens() && !link.needsSecondFactor(),
            turn.use(FinishRecovery.class)
                .withPassword(link.code, World.twice(password), turn.browser))
        .ifPresent(done -> recovered(turn, link, Kind.PASSWORD, done).password = password);
  }

  private static void withPasskey(Turn turn) {
    HeldLink link = turn.held(HeldLink.class, HeldLink::recovers);
    CredentialId id = turn.site.world.newCredentialId();
    BooleanSupplier allowed =
        () ->
            link.lives()
                && !link.needsSecondFactor()
                && (link.isTrusted() || !link.user.isGuarded());
    boolean mayStart = allowed.getAsBoolean();
    Outcome<String> posted =
        turn.use(FinishRecovery.class)
            .askForPasskey(link.code, turn.browser)
            .map(options -> turn.site.creation(id, options));
    turn.nowOrLater(
        link,
        () ->
            turn.expect(
                    link,
                    mayStart && allowed.getAsBoolean() && turn.inTime(),
                    posted.then(
                        made ->
                            turn.use(FinishRecovery.class)
                                .withPasskey(link.code, made, turn.browser)))
                .ifPresent(done -> recovered(turn, link, Kind.PASSKEY, done).keyId = id));
  }

  private static void removeLost(Turn turn) {
    HeldSession session = turn.session(held -> held.recoveredWith.isPresent());
    HeldCredential fresh = session.recoveredWith.orElseThrow();
    User user = session.user;
    List<HeldCredential> ticked =
        user.credentials().stream()
            .filter(
                held ->
                    !held.equals(fresh)
                        && turn.dice.percent(held.madeAt.isBefore(fresh.madeAt) ? 70 : 10))
            .toList();
    turn.dice.skipUnless(!ticked.isEmpty());
    Set<HeldCredential> going = withOffspring(ticked, session, fresh.madeAt);
    Set<Kind> kinds = ticked.stream().map(held -> held.kind).collect(Collectors.toSet());
    Lost lost =
        new Lost(
            ticked.stream()
                .filter(held -> held.kind.isKey())
                .map(held -> held.keyId)
                .collect(Collectors.toSet()),
            kinds.contains(Kind.PASSWORD),
            kinds.contains(Kind.APP),
            kinds.contains(Kind.CODES),
            ticked.stream()
                .filter(held -> held.kind == Kind.OUTSIDE_LOGIN)
                .map(held -> Ref.outsideLogin(held.outside.identity()))
                .collect(Collectors.toSet()));
    turn.expect(
            List.of(session, ticked),
            session.mayChange() && !user.wouldLoseLast(HeldCredential::signsIn, going),
            turn.use(RemoveLost.class)
                .remove(turn.request(session), lost, fresh.madeAt, turn.browser))
        .ifPresent(
            left -> {
              List<HeldCredential> removed =
                  user.credentials().stream().filter(going::contains).toList();
              removed.forEach(held -> turn.endings.credentialRemoved(held, Optional.of(session)));
              // The latest codes count even if they are gone, for what they may have obtained.
              user.everHeld.stream()
                  .filter(held -> held.kind == Kind.CODES)
                  .reduce((earlier, later) -> later)
                  .filter(going::contains)
                  .ifPresent(codes -> turn.endings.secretChanged(codes, Optional.of(session)));
              user.dropUnanswerableSecondFactor();
              if (removed.size() > ticked.size()) {
                turn.game.tally.count(Tally.OFFSPRING_REMOVED);
              }
            });
  }

  /**
   * "Any credential that another session has added with them since the recovery goes with them."
   */
  private static Set<HeldCredential> withOffspring(
      List<HeldCredential> ticked, HeldSession own, Instant recoveredAt) {
    Set<HeldCredential> going = new HashSet<>();
    // Oldest first, so each is judged after those that it was added with.
    for (HeldCredential held : own.user.everHeld) {
      if (ticked.stream().anyMatch(held::sharesPlaceWith)
          || (held.madeAt.isAfter(recoveredAt)
              && !held.addedBy.equals(Optional.of(own))
              && !Collections.disjoint(held.addedWith, going))) {
        going.add(held);
      }
    }
    return going;
  }

  private static void cleared(Turn turn, HeldCredential shown, Token token) {
    HeldLink link = new HeldLink(HeldLink.Kind.CLEARED_LINK, shown.user, turn.player, token.text());
    link.credentials.add(shown);
    turn.yields(turn.model.add(link));
  }

  private static HeldCredential recovered(
      Turn turn, HeldLink link, Kind kind, FinishRecovery.Recovered done) {
    User user = link.user;
    turn.endings.shutOut(user, Optional.empty(), "recovery");
    if (link.startsAfresh()) {
      user.credentials().forEach(held -> held.end("a fresh start"));
      user.mailRecoveryOff = false;
      user.addressUnproven = link.kind != HeldLink.Kind.MAILED_LINK;
      turn.game.tally.count(Tally.FRESH_START);
    }
    HeldCredential fresh = turn.yields(user.add(kind, turn.player, link.isTrusted()));
    user.dropUnanswerableSecondFactor();
    HeldSession session =
        new HeldSession(HeldSession.Way.RECOVERY, user, turn.player, done.admission());
    session.credentials.add(fresh);
    if (link.kind == HeldLink.Kind.CLEARED_LINK) {
      session.credentials.addAll(link.credentials);
    }
    session.trusted = link.isTrusted();
    // A new passkey that is the factor which the site requires counts as shown.
    session.singleFactor = link.kind == HeldLink.Kind.MAILED_LINK && !user.asksForSecondFactor();
    session.recoveredWith = Optional.of(fresh);
    SignInSteps.arrive(turn, turn.yields(turn.model.add(session)));
    return fresh;
  }
}
