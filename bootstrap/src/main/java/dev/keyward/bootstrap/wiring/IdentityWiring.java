package dev.keyward.bootstrap.wiring;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.Claims;
import dev.keyward.application.admin.CorrectUser;
import dev.keyward.application.admin.ManageClaims;
import dev.keyward.application.admin.Operations;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.identity.ClaimStore;
import dev.keyward.application.identity.LoginNameStore;
import dev.keyward.application.identity.LoginNames;
import dev.keyward.application.identity.NameStore;
import dev.keyward.application.identity.People;
import dev.keyward.application.language.LanguageStore;
import dev.keyward.application.session.Revocation;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class IdentityWiring {
  @Singleton
  People people(
      NameStore names,
      LoginNameStore loginNames,
      ClaimStore claims,
      LanguageStore languages,
      AccountStore accounts,
      Transactions transactions,
      Time time) {
    return new People(names, loginNames, claims, languages, accounts, transactions, time);
  }

  @Singleton
  CorrectUser correctUser(
      Operations operations,
      People people,
      AccountStore accounts,
      Claims claims,
      Revocation revocation,
      AuditLog audit) {
    return new CorrectUser(operations, people, accounts, claims, revocation, audit);
  }

  @Singleton
  ManageClaims manageClaims(Operations operations, ClaimStore claims, AuditLog audit) {
    return new ManageClaims(operations, claims, audit);
  }

  @Singleton
  LoginNames loginNames(LoginNameStore store) {
    return new LoginNames(store);
  }
}
