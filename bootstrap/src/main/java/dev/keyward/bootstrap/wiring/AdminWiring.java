package dev.keyward.bootstrap.wiring;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.Claims;
import dev.keyward.application.admin.AuditSearch;
import dev.keyward.application.admin.EndSessions;
import dev.keyward.application.admin.FirstSteps;
import dev.keyward.application.admin.Groups;
import dev.keyward.application.admin.ManageUsers;
import dev.keyward.application.admin.Operations;
import dev.keyward.application.admin.OperatorLinks;
import dev.keyward.application.admin.Reports;
import dev.keyward.application.admin.RevokeAccess;
import dev.keyward.application.admin.StatisticsStore;
import dev.keyward.application.admin.UserDirectory;
import dev.keyward.application.admin.UserSearch;
import dev.keyward.application.admin.Vouchers;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.audit.AuditStore;
import dev.keyward.application.client.ClientStore;
import dev.keyward.application.client.ManageClients;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.forwardauth.HostStore;
import dev.keyward.application.forwardauth.ManageHosts;
import dev.keyward.application.identity.ClaimStore;
import dev.keyward.application.identity.NameStore;
import dev.keyward.application.identity.People;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.mail.Links;
import dev.keyward.application.mail.Outbox;
import dev.keyward.application.passkey.KeyRing;
import dev.keyward.application.passkey.PasskeyStore;
import dev.keyward.application.session.AdminAccess;
import dev.keyward.application.session.OwnSessions;
import dev.keyward.application.session.Revocation;
import dev.keyward.application.session.SessionStore;
import dev.keyward.application.session.Sessions;
import dev.keyward.application.waysin.AccountRemoval;
import dev.keyward.application.waysin.LastAdmin;
import dev.keyward.application.waysin.WaysInLookup;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class AdminWiring {
  @Singleton
  ManageUsers manageUsers(
      AccountStore accounts,
      AuditLog audit,
      LastAdmin lastAdmin,
      Operations operations,
      Revocation revocation,
      AccountRemoval removal) {
    return new ManageUsers(accounts, audit, lastAdmin, operations, revocation, removal);
  }

  @Singleton
  OperatorLinks operatorLinks(
      AccountStore accounts,
      AuditLog audit,
      Randomness randomness,
      Time time,
      Operations operations,
      Vouchers vouchers,
      AccountRemoval removal) {
    return new OperatorLinks(accounts, audit, randomness, time, operations, vouchers, removal);
  }

  @Singleton
  Reports reports(StatisticsStore statistics, Time time) {
    return new Reports(statistics, time);
  }

  @Singleton
  AuditSearch auditSearch(AuditStore events, AccountStore accounts, UserDirectory users) {
    return new AuditSearch(events, accounts, users);
  }

  @Singleton
  UserSearch userSearch(AccountStore accounts, NameStore names, PasskeyStore passkeys) {
    return new UserSearch(accounts, names, passkeys);
  }

  @Singleton
  Groups groups(
      AccountStore accounts,
      ManageClients clients,
      ManageHosts hosts,
      ClaimStore claims,
      Time time) {
    return new Groups(accounts, clients, hosts, claims, time);
  }

  @Singleton
  FirstSteps firstSteps(WaysInLookup waysIn, ClientStore clients, HostStore hosts) {
    return new FirstSteps(waysIn, clients, hosts);
  }

  @Singleton
  RevokeAccess revokeAccess(
      Operations operations,
      KeyRing keys,
      SessionStore sessions,
      Revocation revocation,
      LastAdmin lastAdmin,
      AuditLog audit) {
    return new RevokeAccess(operations, keys, sessions, revocation, lastAdmin, audit);
  }

  @Singleton
  UserDirectory userDirectory(
      AccountStore accounts,
      WaysInLookup waysIn,
      OwnSessions sessions,
      Claims claims,
      People people) {
    return new UserDirectory(accounts, waysIn, sessions, claims, people);
  }

  @Singleton
  AdminAccess adminAccess(Lineages lineages) {
    return new AdminAccess(lineages);
  }

  @Singleton
  Operations operations(
      Sessions sessions, AdminAccess access, AccountStore accounts, Transactions transactions) {
    return new Operations(sessions, access, accounts, transactions);
  }

  @Singleton
  Vouchers vouchers(
      Links links, Lineages lineages, Revocation revocation, Outbox outbox, Time time) {
    return new Vouchers(links, lineages, revocation, outbox, time);
  }

  @Singleton
  EndSessions endSessions(
      Operations operations, AccountStore accounts, Revocation revocation, AuditLog audit) {
    return new EndSessions(operations, accounts, revocation, audit);
  }
}
