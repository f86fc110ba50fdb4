package dev.keyward.bootstrap.wiring;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.client.ClientStore;
import dev.keyward.application.client.Clients;
import dev.keyward.application.client.ServiceTokenStore;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.grant.GrantEndings;
import dev.keyward.application.grant.GrantStore;
import dev.keyward.application.grant.LogoutNoticeStore;
import dev.keyward.application.identity.People;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.oidc.AppLogout;
import dev.keyward.application.oidc.Authorize;
import dev.keyward.application.oidc.Codes;
import dev.keyward.application.oidc.Disclosure;
import dev.keyward.application.oidc.ExchangeTokens;
import dev.keyward.application.oidc.GrantHolders;
import dev.keyward.application.oidc.IdTokenSigner;
import dev.keyward.application.oidc.IssuedTokens;
import dev.keyward.application.oidc.LogoutCourier;
import dev.keyward.application.oidc.LogoutDelivery;
import dev.keyward.application.oidc.Mint;
import dev.keyward.application.oidc.OwnApps;
import dev.keyward.application.oidc.ServiceTokens;
import dev.keyward.application.oidc.SigningKeyStore;
import dev.keyward.application.oidc.SigningKeys;
import dev.keyward.application.secret.Vault;
import dev.keyward.application.session.SessionStrength;
import dev.keyward.application.session.Sessions;
import dev.keyward.domain.common.ServerSecret;
import dev.keyward.domain.secondfactor.SecondFactorPolicy;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class OidcWiring {
  @Singleton
  AppLogout appLogout(
      SigningKeys keys,
      Clients clients,
      GrantStore grants,
      GrantEndings endings,
      Transactions transactions) {
    return new AppLogout(keys, clients, grants, endings, transactions);
  }

  @Singleton
  Authorize authorize(
      Clients clients,
      AuditLog audit,
      Sessions sessions,
      SessionStrength strength,
      Codes codes,
      Mint mint) {
    return new Authorize(clients, audit, sessions, strength, codes, mint);
  }

  @Singleton
  ExchangeTokens exchangeTokens(
      GrantStore grants,
      GrantEndings endings,
      GrantHolders holders,
      Mint mint,
      Transactions transactions,
      Time time) {
    return new ExchangeTokens(grants, endings, holders, mint, transactions, time);
  }

  @Singleton
  IssuedTokens issuedTokens(
      GrantStore grants,
      GrantHolders holders,
      ServiceTokens services,
      Clients clients,
      Mint mint,
      Time time) {
    return new IssuedTokens(grants, holders, services, clients, mint, time);
  }

  @Singleton
  ServiceTokens serviceTokens(ServiceTokenStore tokens, Clients clients, Mint mint, Time time) {
    return new ServiceTokens(tokens, clients, mint, time);
  }

  @Singleton
  OwnApps ownApps(
      GrantStore grants,
      ClientStore clients,
      AuditLog audit,
      Transactions transactions,
      Time time,
      GrantEndings endings) {
    return new OwnApps(grants, clients, audit, transactions, time, endings);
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
  Codes codes(
      GrantStore grants,
      Lineages lineages,
      Disclosure disclosure,
      Randomness randomness,
      Time time) {
    return new Codes(grants, lineages, disclosure, randomness, time);
  }

  @Singleton
  GrantHolders grantHolders(
      AccountStore accounts, SecondFactorPolicy policy, Clients clients, Lineages lineages) {
    return new GrantHolders(accounts, policy, clients, lineages);
  }

  @Singleton
  Disclosure disclosure(People people) {
    return new Disclosure(people);
  }

  @Singleton
  Mint mint(
      SigningKeys keys,
      Disclosure disclosure,
      Randomness randomness,
      Time time,
      ServerSecret secret) {
    return new Mint(keys, disclosure, randomness, time, secret);
  }

  @Singleton
  LogoutDelivery logoutDelivery(
      LogoutNoticeStore notices,
      Clients clients,
      SigningKeys keys,
      LogoutCourier courier,
      Randomness randomness,
      Time time) {
    return new LogoutDelivery(notices, clients, keys, courier, randomness, time);
  }
}
