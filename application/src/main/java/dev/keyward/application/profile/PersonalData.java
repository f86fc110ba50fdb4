package dev.keyward.application.profile;

import dev.keyward.application.audit.AuditStore;
import dev.keyward.application.identity.People;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.passkey.DeletedKeyStore;
import dev.keyward.application.session.OwnSessions;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.identity.LoginName;
import dev.keyward.domain.identity.Names;
import dev.keyward.domain.language.Language;
import dev.keyward.domain.lineage.Lineage;
import dev.keyward.domain.passkey.DeletedKey;
import dev.keyward.domain.session.Session;
import dev.keyward.domain.waysin.WaysIn;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gathers what is stored about a user, for them to download. */
public final class PersonalData {
  /** It holds hashes too; the web adapter picks what to write out. */
  public record Copy(
      WaysIn waysIn,
      List<Session> sessions,
      List<AuditEvent> history,
      List<Lineage> lineage,
      List<DeletedKey> deletedKeys,
      Names names,
      Optional<LoginName> loginName,
      Optional<Language> language,
      Map<String, Object> claims) {}

  private static final int MAX_EVENTS = 20_000;

  private final WaysInLookup waysIn;
  private final OwnSessions sessions;
  private final AuditStore events;
  private final Lineages lineages;
  private final DeletedKeyStore deletedKeys;
  private final People people;

  public PersonalData(
      WaysInLookup waysIn,
      OwnSessions sessions,
      AuditStore events,
      Lineages lineages,
      DeletedKeyStore deletedKeys,
      People people) {
    this.waysIn = waysIn;
    this.sessions = sessions;
    this.events = events;
    this.lineages = lineages;
    this.deletedKeys = deletedKeys;
    this.people = people;
  }

  public Copy of(SignedIn user) {
    return new Copy(
        waysIn.of(user.account()),
        sessions.list(user.id()),
        events.of(user.id(), 0, MAX_EVENTS),
        lineages.allOf(user.id()),
        deletedKeys.of(user.account().handle(), MAX_EVENTS),
        people.namesOf(user.account()),
        people.loginNameOf(user.account()),
        people.languageOf(user.account()),
        people.claimsOf(user.account()));
  }
}
