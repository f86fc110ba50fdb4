package dev.keyward.application.session;

import dev.keyward.application.common.Time;
import dev.keyward.application.lineage.LineageStore;
import dev.keyward.application.mail.LinkStore;
import dev.keyward.application.session.Delegations.Delegation;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.lineage.Lineage;
import dev.keyward.domain.lineage.Origin;
import dev.keyward.domain.lineage.Proof;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.session.Session;
import dev.keyward.domain.session.SignInMethod;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The one place that knows what ends with what: a method for each row of the table in
 * docs/security.md. Call it in a transaction that has locked the account. Whatever is derived is
 * issued under that same lock, so nothing slips past.
 *
 * <p>Passes and the codes that lead to them are not stored: each use of one looks its session up.
 */
public final class Revocation {
  private final SessionStore sessions;
  private final Delegations delegations;
  private final LinkStore links;
  private final LineageStore lineage;
  private final Time time;

  public Revocation(
      SessionStore sessions,
      Delegations delegations,
      LinkStore links,
      LineageStore lineage,
      Time time) {
    this.sessions = sessions;
    this.delegations = delegations;
    this.links = links;
    this.lineage = lineage;
    this.time = time;
  }

  public void loggedOut(Session session) {
    endSession(session);
    for (Delegation access : delegatedBy(session).toList()) {
      if (access.outlivesItsSession()) {
        access.notice().run();
      } else {
        end(access);
      }
    }
  }

  /**
   * Someone else may have held it, so the links that it obtained end too, and no browser stays
   * remembered.
   */
  public void sessionEnded(Session session) {
    loggedOut(session);
    forgetBrowsers(session.account());
    endLinks(session.account(), origin -> origin.includes(Ref.session(session.id())));
  }

  /** Signing in again in the same browser ends nothing else: the new session answers for it all. */
  public void sessionReplaced(Session former, Session next) {
    Ref old = Ref.session(former.id());
    Stream.concat(
            delegatedBy(former).map(Delegation::lineage),
            Stream.concat(Stream.of(Ref.Kind.LINK), Ref.Kind.CREDENTIALS.stream())
                .flatMap(kind -> lineage.of(former.account(), kind).stream())
                .filter(obtained -> obtained.origin().includes(old)))
        .map(derived -> derived.from(derived.origin().without(old).and(Ref.session(next.id()))))
        .toList()
        .forEach(lineage::save);
    endSession(former);
  }

  /**
   * A key, an outside login, the authenticator app or the recovery codes were removed or replaced.
   */
  public void credentialRemoved(AccountId account, Ref credential, Optional<Session> remover) {
    Map<Ref, Origin> sessionOrigins = origins(account, Ref.Kind.SESSION);
    others(account, remover)
        .filter(
            session ->
                took(
                    credential,
                    sessionOrigins.getOrDefault(Ref.session(session.id()), Origin.UNKNOWN),
                    session.method()))
        .forEach(this::endWithWhatItTookOver);
    delegations.of(account).stream()
        .filter(access -> took(credential, access.lineage().origin(), access.method()))
        .forEach(this::end);
    endLinks(account, origin -> origin.includes(credential) || !origin.namesACredential());
    forgetBrowsers(account, origin -> origin.includes(credential));
    endTickets(account, origin -> origin.includes(credential));
    if (credential.equals(Ref.RECOVERY_CODES)) {
      // A link that a code cleared needs no mailbox, and may be older than lineage.
      cancelLinks(account);
    }
  }

  /**
   * Ends all that anyone has obtained, but for one session and the links that it has handed out.
   */
  public void shutOut(AccountId account, Optional<Session> spared) {
    others(account, spared).forEach(this::endSession);
    delegations.of(account).forEach(this::end);
    endTickets(account, origin -> true);
    forgetBrowsers(account);
    cancelLinks(account);
    endLinks(
        account, origin -> spared.filter(own -> origin.includes(Ref.session(own.id()))).isEmpty());
  }

  /** Each is asked for the second factor again. */
  public void forgetBrowsers(AccountId account) {
    forgetBrowsers(account, origin -> true);
  }

  private void forgetBrowsers(AccountId account, Predicate<Origin> ending) {
    lineage.of(account, Ref.Kind.REMEMBERED_BROWSER).stream()
        .filter(browser -> ending.test(browser.origin()))
        .forEach(browser -> lineage.remove(account, browser.subject()));
  }

  /** Every link that leads into the account. */
  public void cancelLinks(AccountId account) {
    links.removeAllOf(account);
  }

  /** The invitations and recovery links that they handed out end with their right to do so. */
  public void adminDemoted(AccountId account) {
    endLinks(account, origin -> true);
  }

  /**
   * Removing the account takes the rest along, but tells no app, and reaches neither its lineage
   * nor others' links.
   */
  public void accountRemoved(AccountId account) {
    delegations.of(account).forEach(this::end);
    endLinks(account, origin -> true);
    for (Ref.Kind kind : Ref.Kind.values()) {
      lineage.of(account, kind).forEach(known -> lineage.remove(account, known.subject()));
    }
  }

  /** When in doubt, it did. */
  private static boolean took(Ref credential, Origin origin, SignInMethod method) {
    return origin.namesACredential()
        ? origin.includes(credential)
        : Proof.mayHaveUsed(method, credential);
  }

  private Stream<Session> others(AccountId account, Optional<Session> spared) {
    return sessions.of(account).stream()
        .filter(session -> !spared.map(Session::id).equals(Optional.of(session.id())));
  }

  private Stream<Delegation> delegatedBy(Session session) {
    return delegations.of(session.account()).stream().filter(access -> access.comesFrom(session));
  }

  private Map<Ref, Origin> origins(AccountId account, Ref.Kind kind) {
    return lineage.of(account, kind).stream()
        .collect(Collectors.toMap(Lineage::subject, Lineage::origin));
  }

  /** What moved to it at a new sign-in names it, but not its credential. */
  private void endWithWhatItTookOver(Session session) {
    if (session.isLive(time.now())) {
      sessionEnded(session);
    } else {
      endSession(session);
    }
  }

  private void endSession(Session session) {
    sessions.remove(session.id());
    lineage.remove(session.account(), Ref.session(session.id()));
  }

  private void end(Delegation access) {
    access.removal().run();
    lineage.remove(access.lineage().account(), access.lineage().subject());
  }

  private void endTickets(AccountId account, Predicate<Origin> ending) {
    lineage.of(account, Ref.Kind.TICKET).stream()
        .filter(ticket -> ending.test(ticket.origin()))
        .map(Lineage::end)
        .forEach(lineage::save);
  }

  private void endLinks(AccountId account, Predicate<Origin> ending) {
    for (Lineage link : lineage.of(account, Ref.Kind.LINK)) {
      if (ending.test(link.origin())) {
        links.remove(link.subject().digest());
        lineage.remove(account, link.subject());
      }
    }
  }
}
