package dev.keyward.bootstrap.wiring;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.Claims;
import dev.keyward.application.audit.AuditLog;
import dev.keyward.application.challenge.Challenges;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.lineage.Lineages;
import dev.keyward.application.passkey.AddPasskey;
import dev.keyward.application.passkey.AssertionCeremony;
import dev.keyward.application.passkey.DeletedKeyStore;
import dev.keyward.application.passkey.DeletedKeys;
import dev.keyward.application.passkey.KeyRing;
import dev.keyward.application.passkey.ManagePasskeys;
import dev.keyward.application.passkey.PasskeySignIn;
import dev.keyward.application.passkey.PasskeyStore;
import dev.keyward.application.passkey.PasskeyVerifier;
import dev.keyward.application.passkey.RegistrationCeremony;
import dev.keyward.application.session.NewCredentials;
import dev.keyward.application.session.Revocation;
import dev.keyward.application.session.SensitiveChanges;
import dev.keyward.application.session.SignInGate;
import dev.keyward.domain.common.ServerSecret;
import dev.keyward.domain.passkey.Decoys;
import dev.keyward.domain.passkey.RelyingParty;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class PasskeyWiring {
  @Singleton
  AddPasskey addPasskey(
      SensitiveChanges changes,
      RegistrationCeremony ceremony,
      AuditLog audit,
      NewCredentials credentials) {
    return new AddPasskey(changes, ceremony, audit, credentials);
  }

  @Singleton
  AssertionCeremony assertionCeremony(
      RelyingParty party,
      Challenges challenges,
      PasskeyVerifier verifier,
      PasskeyStore passkeys,
      AccountStore accounts,
      AuditLog audit,
      Time time) {
    return new AssertionCeremony(party, challenges, verifier, passkeys, accounts, audit, time);
  }

  @Singleton
  ManagePasskeys managePasskeys(PasskeyStore passkeys, Transactions transactions) {
    return new ManagePasskeys(passkeys, transactions);
  }

  @Singleton
  PasskeySignIn passkeySignIn(
      AssertionCeremony ceremony,
      Claims claims,
      PasskeyStore passkeys,
      Decoys decoys,
      SignInGate gate,
      Transactions transactions,
      DeletedKeys deleted) {
    return new PasskeySignIn(ceremony, claims, passkeys, decoys, gate, transactions, deleted);
  }

  @Singleton
  RegistrationCeremony registrationCeremony(
      RelyingParty party,
      Challenges challenges,
      PasskeyVerifier verifier,
      Time time,
      KeyRing keys) {
    return new RegistrationCeremony(party, challenges, verifier, time, keys);
  }

  @Singleton
  Decoys decoys(ServerSecret secret) {
    return new Decoys(secret);
  }

  @Singleton
  KeyRing keyRing(
      PasskeyStore passkeys,
      DeletedKeys deleted,
      Decoys decoys,
      Lineages lineages,
      Revocation revocation,
      Time time) {
    return new KeyRing(passkeys, deleted, decoys, lineages, revocation, time);
  }

  @Singleton
  DeletedKeys deletedKeys(DeletedKeyStore store, Time time) {
    return new DeletedKeys(store, time);
  }
}
