package dev.keyward.application.model;

import dev.keyward.application.model.HeldCredential.Kind;
import dev.keyward.domain.client.Client;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The table "What ends what" of docs/security.md. Expiry and passes need no row: see their types.
 */
final class Endings {
  private final Model model;

  Endings(Model model) {
    this.model = model;
  }

  void signedInAgain(HeldSession former, HeldSession next) {
    former.end("replaced in its browser");
    Stream.<Derived>concat(model.all(HeldGrant.class), model.all(HeldLink.class))
        .filter(derived -> derived.cameFrom(former))
        .forEach(derived -> derived.session = Optional.of(next));
    former.user.everHeld.stream()
        .filter(held -> held.addedBy.equals(Optional.of(former)))
        .forEach(held -> held.addedBy = Optional.of(next));
  }

  void loggedOut(HeldSession session) {
    endWithTokens(session, "logout");
  }

  void sessionEnded(HeldSession session, String event) {
    endWithTokens(session, event);
    end(HeldLink.class, link -> link.cameFrom(session), event);
    browsersForgotten(session.user, event);
  }

  void browsersForgotten(User user, String event) {
    end(HeldBrowser.class, browser -> browser.user.equals(user), event);
  }

  void credentialRemoved(HeldCredential credential, Optional<HeldSession> remover) {
    credential.end("removed");
    secretChanged(credential, remover);
  }

  /** Reaches what came from any earlier secret in the same place, too. */
  void secretChanged(HeldCredential credential, Optional<HeldSession> remover) {
    String event = "removing or setting " + credential;
    if (credential.kind == Kind.PASSWORD) {
      shutOut(credential.user, remover, event);
      return;
    }
    model
        .all(HeldSession.class)
        .filter(
            session ->
                session.lives()
                    && session.cameFrom(credential)
                    && !remover.equals(Optional.of(session)))
        .forEach(session -> sessionEnded(session, event));
    end(HeldGrant.class, grant -> grant.cameFrom(credential), event);
    end(HeldLink.class, link -> link.cameFrom(credential), event);
    end(HeldBrowser.class, browser -> browser.cameFrom(credential), event);
    end(HeldTicket.class, ticket -> ticket.cameFrom(credential), event);
    if (credential.kind == Kind.CODES) {
      linksInto(credential.user, event);
    }
  }

  void shutOut(User user, Optional<HeldSession> spared, String event) {
    end(
        HeldSession.class,
        session -> session.user.equals(user) && !spared.equals(Optional.of(session)),
        event);
    end(HeldGrant.class, grant -> grant.user.equals(user), event);
    end(HeldTicket.class, ticket -> ticket.user.equals(user), event);
    browsersForgotten(user, event);
    linksInto(user, event);
    end(
        HeldLink.class,
        link -> link.cameFromCredentialsOf(user) && spared.filter(link::cameFrom).isEmpty(),
        event);
  }

  void linksInto(User user, String event) {
    end(HeldLink.class, link -> link.user.equals(user), event);
  }

  void serverSecretChanged() {
    end(HeldPass.class, pass -> true, "a new server secret");
    end(HeldTicket.class, ticket -> true, "a new server secret");
  }

  /** Nobody is left to tell. */
  void appRemoved(Client app) {
    end(HeldGrant.class, grant -> grant.client.equals(app), "the removal of its app");
    model.all(HeldGrant.class).forEach(grant -> grant.logoutIsDue = false);
  }

  void demoted(User admin) {
    end(HeldLink.class, link -> link.cameFromCredentialsOf(admin), "demotion");
  }

  void deleted(User user) {
    user.deleted = true;
    user.everHeld.forEach(credential -> credential.end("deletion"));
    shutOut(user, Optional.empty(), "deletion");
  }

  private void endWithTokens(HeldSession session, String event) {
    session.end(event);
    model.all(HeldGrant.class).filter(grant -> grant.cameFrom(session)).forEach(HeldGrant::tellApp);
    end(HeldGrant.class, grant -> grant.cameFrom(session) && !grant.outlivesItsSession(), event);
  }

  private <T extends Held> void end(Class<T> type, Predicate<T> which, String event) {
    model.all(type).filter(which).forEach(held -> held.end(event));
  }
}
