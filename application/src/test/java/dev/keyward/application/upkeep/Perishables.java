package dev.keyward.application.upkeep;

import dev.keyward.application.grant.GrantSamples;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.application.testing.Stores;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.audit.AuditEvent;
import dev.keyward.domain.audit.AuditFilter;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.challenge.Challenge;
import dev.keyward.domain.client.Client;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.grant.Grant;
import dev.keyward.domain.grant.GrantToken;
import dev.keyward.domain.mail.LinkPurpose;
import dev.keyward.domain.mail.MailKind;
import dev.keyward.domain.mail.MailedLink;
import dev.keyward.domain.mail.QueuedMail;
import dev.keyward.domain.session.Device;
import dev.keyward.domain.session.Session;
import dev.keyward.domain.session.SignInMethod;
import dev.keyward.domain.session.Stay;
import dev.keyward.domain.upkeep.Perishable;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;

/** Stores records that lapse at a given moment. Any other time in them is earlier. */
record Perishables(Stores stores, Account owner) {
  /** Returns a check, good for one use, of whether the record is still stored. */
  BooleanSupplier store(Perishable kind, Instant lapse) {
    return switch (kind) {
      case SPENT_CHALLENGES -> spentChallenge(lapse);
      case SESSIONS -> session(lapse);
      case LINKS -> link(lapse);
      case ATTEMPT_COUNTERS -> attemptCounter(lapse);
      case GRANT_TOKENS -> grantToken(lapse);
      case GRANTS -> grant(lapse);
      case UNDELIVERED_MAIL -> mail(lapse);
      case UNCONFIRMED_ACCOUNTS -> signUp(lapse);
      case AUDIT_EVENTS -> auditEvent(lapse);
    };
  }

  static Account signUpAt(Instant moment) {
    return Account.signUp(
        StoreSamples.accountId(), StoreSamples.handle(), StoreSamples.address(), moment);
  }

  private BooleanSupplier spentChallenge(Instant lapse) {
    Challenge challenge = new Challenge(Bytes.EMPTY, newKey(), lapse);
    stores.spentChallenges().spend(challenge);
    return () -> !stores.spentChallenges().spend(challenge);
  }

  private BooleanSupplier session(Instant lapse) {
    Instant start = lapse.minus(Stay.THIS_VISIT.idleLimit());
    Session session =
        Session.start(
            new Token(newKey()),
            owner.id(),
            SignInMethod.PASSKEY,
            Stay.THIS_VISIT,
            Device.UNKNOWN,
            start);
    stores.sessions().add(session);
    return () -> stores.sessions().find(session.id()).isPresent();
  }

  private BooleanSupplier link(Instant lapse) {
    Bytes digest = newKey();
    stores
        .links()
        .add(
            new MailedLink(
                digest, LinkPurpose.RECOVER, owner.id(), owner.email(), newKey(), lapse));
    return () -> stores.links().find(digest).isPresent();
  }

  private BooleanSupplier attemptCounter(Instant lapse) {
    Bytes key = newKey();
    stores.attempts().tryCount(key, 1, lapse);
    return () -> !stores.attempts().tryCount(key, 1, lapse);
  }

  private BooleanSupplier grantToken(Instant lapse) {
    UUID grant = GrantSamples.storeWithToken(stores, owner).grant();
    GrantToken token =
        new GrantToken(newKey(), GrantToken.Kind.ACCESS, grant, lapse, /* spent= */ false);
    stores.grants().addToken(token);
    return () -> stores.grants().findToken(token.digest()).isPresent();
  }

  private BooleanSupplier grant(Instant lapse) {
    Client client = GrantSamples.client(new ClientId(StoreSamples.word()));
    Grant sample = GrantSamples.grant(client.id(), owner);
    Instant start = lapse.minus(Duration.between(sample.createdAt(), sample.expiresAt()));
    Grant grant =
        new Grant(
            sample.id(),
            client.id(),
            owner.id(),
            sample.scopes(),
            sample.terms(),
            sample.method(),
            start,
            start,
            Optional.empty());
    stores.clients().add(client);
    stores.grants().add(grant);
    return () -> stores.grants().find(grant.id()).isPresent();
  }

  private BooleanSupplier mail(Instant lapse) {
    QueuedMail mail =
        new QueuedMail(
            StoreSamples.uuid(),
            owner.email(),
            MailKind.RECOVERED,
            newKey(),
            lapse,
            0,
            Instant.EPOCH);
    stores.mail().add(mail);
    return () -> stores.mail().due(lapse, 99).contains(mail);
  }

  private BooleanSupplier signUp(Instant lapse) {
    Account account = signUpAt(lapse);
    stores.accounts().add(account);
    return () -> stores.accounts().find(account.id()).isPresent();
  }

  private BooleanSupplier auditEvent(Instant lapse) {
    Optional<AccountId> account = Optional.of(owner.id());
    AuditEvent event =
        new AuditEvent(lapse, EventKind.SIGNED_IN, account, StoreSamples.word(), Device.UNKNOWN);
    stores.audit().add(event);
    return () ->
        stores.audit().matching(new AuditFilter(account, Optional.empty()), 0, 99).contains(event);
  }

  private static Bytes newKey() {
    return StoreSamples.bytes(32);
  }
}
