package dev.keyward.bootstrap.wiring;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.client.ClientStore;
import dev.keyward.application.client.Clients;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.grant.GrantDelegations;
import dev.keyward.application.grant.GrantStore;
import dev.keyward.application.lineage.LineageStore;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.oidc.AppLogout;
import dev.keyward.application.oidc.Authorize;
import dev.keyward.application.oidc.Codes;
import dev.keyward.application.oidc.ExchangeTokens;
import dev.keyward.application.oidc.GrantHolders;
import dev.keyward.application.oidc.IdTokenSigner;
import dev.keyward.application.oidc.IssuedTokens;
import dev.keyward.application.oidc.OwnApps;
import dev.keyward.application.oidc.SigningKeyStore;
import dev.keyward.application.oidc.SigningKeys;
import dev.keyward.application.secret.Vault;
import dev.keyward.application.session.Delegations;
import dev.keyward.application.session.Sessions;
import dev.keyward.domain.secondfactor.SecondFactorPolicy;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class OidcWiring {
  @Singleton
  AppLogout appLogout(SigningKeys keys, Clients clients, GrantStore grants) {
    return new AppLogout(keys, clients, grants);
  }

  @Singleton
  Authorize authorize(Clients clients, AuditLog audit, Sessions sessions, Codes codes) {
    return new Authorize(clients, audit, sessions, codes);
  }

  @Singleton
  ExchangeTokens exchangeTokens(
      GrantStore grants,
      SigningKeys keys,
      Transactions transactions,
      Randomness randomness,
      Time time,
      GrantHolders holders) {
    return new ExchangeTokens(grants, keys, transactions, randomness, time, holders);
  }

  @Singleton
  IssuedTokens issuedTokens(
      GrantStore grants, ClientStore clients, Time time, GrantHolders holders) {
    return new IssuedTokens(grants, clients, time, holders);
  }

  @Singleton
  OwnApps ownApps(
      GrantStore grants,
      ClientStore clients,
      AuditLog audit,
      Transactions transactions,
      Time time) {
    return new OwnApps(grants, clients, audit, transactions, time);
  }

  @Singleton
  SigningKeys signingKeys(
      SigningKeyStore keys,
      IdTokenSigner signer,
      Vault vault,
      AuditLog audit,
      Transactions transactions,
      Time time) {
    return new SigningKeys(keys, signer, vault, audit, transactions, time);
  }

  @Singleton
  Codes codes(GrantStore grants, Lineages lineages, Randomness randomness, Time time) {
    return new Codes(grants, lineages, randomness, time);
  }

  @Singleton
  GrantHolders grantHolders(AccountStore accounts, SecondFactorPolicy policy) {
    return new GrantHolders(accounts, policy);
  }

  @Singleton
  Delegations delegations(GrantStore grants, LineageStore lineage) {
    return new GrantDelegations(grants, lineage);
  }
}
