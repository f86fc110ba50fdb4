package dev.keyward.bootstrap.wiring;

import dev.keyward.adapter.gateway.NimbusGateway;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.Claims;
import dev.keyward.application.admin.ManageProviders;
import dev.keyward.application.admin.Operations;
import dev.keyward.application.admin.RemoveProvider;
import dev.keyward.application.admin.RevokeOutsideLogin;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.challenge.Challenges;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.declared.Declared;
import dev.keyward.application.identity.People;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.outside.LinkOutsideLogin;
import dev.keyward.application.outside.OutsideLoginStore;
import dev.keyward.application.outside.OutsideLogins;
import dev.keyward.application.outside.ProviderGateway;
import dev.keyward.application.outside.ProviderStore;
import dev.keyward.application.outside.Providers;
import dev.keyward.application.outside.Trips;
import dev.keyward.application.secondfactor.Tickets;
import dev.keyward.application.secret.Vault;
import dev.keyward.application.session.NewCredentials;
import dev.keyward.application.session.Revocation;
import dev.keyward.application.session.SensitiveChanges;
import dev.keyward.application.session.SignInGate;
import dev.keyward.application.signin.OutsideSignIn;
import dev.keyward.application.signup.ConfirmationMail;
import dev.keyward.application.signup.OutsideSignUp;
import dev.keyward.application.signup.SignUp;
import dev.keyward.application.signup.VouchedAddresses;
import dev.keyward.application.waysin.AccountRemoval;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class OutsideWiring {
  @Singleton
  ProviderGateway providerGateway(Site site, Time time) {
    return new NimbusGateway(site::callbackOf, time);
  }

  @Singleton
  Providers providers(ProviderStore store) {
    return new Providers(store);
  }

  @Singleton
  OutsideLogins outsideLogins(
      OutsideLoginStore store,
      Providers providers,
      AccountStore accounts,
      Lineages lineages,
      Revocation revocation,
      Time time) {
    return new OutsideLogins(store, providers, accounts, lineages, revocation, time);
  }

  @Singleton
  Trips trips(
      Providers providers,
      ProviderGateway gateway,
      Vault vault,
      Challenges challenges,
      Randomness randomness,
      Time time) {
    return new Trips(providers, gateway, vault, challenges, randomness, time);
  }

  @Singleton
  LinkOutsideLogin linkOutsideLogin(
      SensitiveChanges changes,
      Trips trips,
      OutsideLogins logins,
      NewCredentials credentials,
      AuditLog audit) {
    return new LinkOutsideLogin(changes, trips, logins, credentials, audit);
  }

  @Singleton
  OutsideSignIn outsideSignIn(
      OutsideLogins logins,
      AccountStore accounts,
      SignInGate gate,
      Tickets tickets,
      AuditLog audit,
      Transactions transactions) {
    return new OutsideSignIn(logins, accounts, gate, tickets, audit, transactions);
  }

  @Singleton
  OutsideSignUp outsideSignUp(
      SignUp signUp,
      OutsideLogins logins,
      ConfirmationMail confirmation,
      VouchedAddresses vouched,
      AccountStore accounts,
      AccountRemoval removal,
      Transactions transactions) {
    return new OutsideSignUp(
        signUp, logins, confirmation, vouched, accounts, removal, transactions);
  }

  @Singleton
  VouchedAddresses vouchedAddresses(
      AccountStore accounts, Claims claims, AccountRemoval removal, People people, AuditLog audit) {
    return new VouchedAddresses(accounts, claims, removal, people, audit);
  }

  @Singleton
  ManageProviders manageProviders(
      Operations operations,
      ProviderStore store,
      ProviderGateway gateway,
      Vault vault,
      Declared declared,
      AuditLog audit) {
    return new ManageProviders(operations, store, gateway, vault, declared, audit);
  }

  @Singleton
  RemoveProvider removeProvider(
      Operations operations,
      ProviderStore providers,
      OutsideLoginStore logins,
      Revocation revocation,
      Declared declared,
      AuditLog audit) {
    return new RemoveProvider(operations, providers, logins, revocation, declared, audit);
  }

  @Singleton
  RevokeOutsideLogin revokeOutsideLogin(
      Operations operations, OutsideLogins logins, AuditLog audit) {
    return new RevokeOutsideLogin(operations, logins, audit);
  }
}
