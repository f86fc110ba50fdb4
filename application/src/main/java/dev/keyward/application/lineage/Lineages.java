package dev.keyward.application.lineage;

import dev.keyward.application.common.Time;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.lineage.Lineage;
import dev.keyward.domain.lineage.Origin;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.mail.LinkPurpose;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.session.Session;
import dev.keyward.domain.session.SignInMethod;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Notes where each thing comes from, in the transaction that makes it, and reads that back. */
public final class Lineages {

  private final LineageStore store;
  private final Time time;

  public Lineages(LineageStore store, Time time) {
    this.store = store;
    this.time = time;
  }

  public void note(AccountId account, Ref subject, Origin origin, Instant expiresAt) {
    store.save(Lineage.lapsing(account, subject, origin, time.now(), expiresAt));
  }

  public void noteLink(AccountId account, Token link, LinkPurpose purpose, Origin origin) {
    note(account, Ref.link(link.digest()), origin, time.now().plus(purpose.lifetime()));
  }

  public void noteCredential(AccountId account, Ref credential, Origin origin) {
    store.save(Lineage.ofCredential(account, credential, origin, time.now()));
  }

  /**
   * What the key was worth stays on record, for the session that outlives it and for {@link
   * #hasHadTrustedKey}.
   */
  public void noteRemoved(Passkey key) {
    Ref ref = Ref.key(key.id());
    store.save(
        store
            .find(key.owner(), ref)
            .orElseGet(
                () ->
                    Lineage.ofCredential(
                        key.owner(),
                        ref,
                        Origin.UNKNOWN.trustedIf(key.signsInAlone()),
                        key.addedAt()))
            .end());
  }

  public void forget(AccountId account, Ref subject) {
    store.remove(account, subject);
  }

  public void end(AccountId account, Ref subject) {
    store.find(account, subject).map(Lineage::end).ifPresent(store::save);
  }

  public boolean hasEnded(AccountId account, Ref subject) {
    return store.find(account, subject).filter(Lineage::ended).isPresent();
  }

  public Optional<Origin> originOf(AccountId account, Ref subject) {
    return store.find(account, subject).map(Lineage::origin);
  }

  /** Those of this kind that have not lapsed. */
  public List<Lineage> live(AccountId account, Ref.Kind kind) {
    return store.of(account, kind).stream()
        .filter(known -> known.expiresAt().map(time.now()::isBefore).orElse(true))
        .toList();
  }

  /** The origin of whatever this session obtains. */
  public Origin derivedFrom(Session session) {
    Ref self = Ref.session(session.id());
    Origin own = originOf(session.account(), self).orElse(Origin.UNKNOWN);
    boolean trusted =
        session.method() == SignInMethod.PASSKEY ? hadTrustedKey(session, own) : own.trusted();
    return own.and(self).trustedIf(trusted);
  }

  /** The origin of what is obtained with one of the account's recovery codes. */
  public Origin derivedFromCodes(AccountId account) {
    return Origin.of(Ref.RECOVERY_CODES)
        .trustedIf(originOf(account, Ref.RECOVERY_CODES).filter(Origin::trusted).isPresent());
  }

  /**
   * A key without lineage is imported or older than lineage, and is trusted. Codes without it are
   * not.
   */
  public Set<Ref> untrustedOf(AccountId account) {
    Set<Ref> untrusted =
        untrustedKeys(account).map(Lineage::subject).collect(Collectors.toCollection(HashSet::new));
    if (!derivedFromCodes(account).trusted()) {
      untrusted.add(Ref.RECOVERY_CODES);
    }
    return untrusted;
  }

  public boolean hasHadTrustedKey(AccountId account) {
    return store.of(account, Ref.Kind.KEY).stream().anyMatch(key -> key.origin().trusted());
  }

  /**
   * These credentials, and those that others than this session have added with them since then, and
   * so on.
   */
  public Set<Ref> withOffspring(Set<Ref> credentials, Instant since, Session own) {
    List<Lineage> added =
        Ref.Kind.CREDENTIALS.stream()
            .flatMap(kind -> store.of(own.account(), kind).stream())
            .filter(credential -> credential.madeAt().isAfter(since))
            .filter(credential -> !credential.origin().includes(Ref.session(own.id())))
            .toList();
    Set<Ref> all = new HashSet<>(credentials);
    for (boolean grew = true; grew; ) {
      grew =
          all.addAll(
              added.stream()
                  .filter(credential -> credential.origin().includesAny(all))
                  .map(Lineage::subject)
                  .toList());
    }
    return all;
  }

  public List<Lineage> allOf(AccountId account) {
    return Stream.of(Ref.Kind.values()).flatMap(kind -> store.of(account, kind).stream()).toList();
  }

  /** Where the session's key is unknown, it may be any that the account had by then. */
  private boolean hadTrustedKey(Session session, Origin own) {
    return untrustedKeys(session.account())
        .noneMatch(
            key ->
                own.namesACredential()
                    ? own.includes(key.subject())
                    : !key.madeAt().isAfter(session.startedAt()));
  }

  private Stream<Lineage> untrustedKeys(AccountId account) {
    return store.of(account, Ref.Kind.KEY).stream().filter(key -> !key.origin().trusted());
  }
}
