package dev.keyward.bootstrap.wiring;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.Claims;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.audit.AuditStore;
import dev.keyward.application.identity.People;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.mail.Links;
import dev.keyward.application.mail.Outbox;
import dev.keyward.application.passkey.DeletedKeyStore;
import dev.keyward.application.profile.ChangeEmail;
import dev.keyward.application.profile.DeleteAccount;
import dev.keyward.application.profile.NewAddresses;
import dev.keyward.application.profile.OwnName;
import dev.keyward.application.profile.PersonalData;
import dev.keyward.application.ratelimit.Throttle;
import dev.keyward.application.session.OwnSessions;
import dev.keyward.application.session.Revocation;
import dev.keyward.application.session.SensitiveChanges;
import dev.keyward.application.session.Sessions;
import dev.keyward.application.waysin.AccountRemoval;
import dev.keyward.application.waysin.LastAdmin;
import dev.keyward.application.waysin.WaysInLookup;
import dev.keyward.domain.account.SignUpPolicy;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class ProfileWiring {
  @Singleton
  ChangeEmail changeEmail(
      SensitiveChanges changes,
      Links links,
      Outbox outbox,
      Throttle throttle,
      NewAddresses addresses,
      Lineages lineages) {
    return new ChangeEmail(changes, links, outbox, throttle, addresses, lineages);
  }

  @Singleton
  DeleteAccount deleteAccount(
      SensitiveChanges changes, Outbox outbox, LastAdmin lastAdmin, AccountRemoval removal) {
    return new DeleteAccount(changes, outbox, lastAdmin, removal);
  }

  @Singleton
  PersonalData personalData(
      WaysInLookup waysIn,
      OwnSessions sessions,
      AuditStore events,
      Lineages lineages,
      DeletedKeyStore deletedKeys,
      People people) {
    return new PersonalData(waysIn, sessions, events, lineages, deletedKeys, people);
  }

  @Singleton
  NewAddresses newAddresses(
      AccountStore accounts,
      Claims claims,
      SignUpPolicy policy,
      Revocation revocation,
      AuditLog audit,
      OwnSessions sessions,
      People people) {
    return new NewAddresses(accounts, claims, policy, revocation, audit, sessions, people);
  }

  @Singleton
  OwnName ownName(Sessions sessions, People people, AuditLog audit) {
    return new OwnName(sessions, people, audit);
  }
}
