package dev.keyward.application.admin;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.mail.MailStore;
import dev.keyward.application.oidc.SigningKeyStore;
import dev.keyward.application.outside.ProviderStore;
import dev.keyward.application.secondfactor.AuthenticatorAppStore;
import dev.keyward.application.secret.SealedAs;
import dev.keyward.application.secret.Vault;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.mail.QueuedMail;
import dev.keyward.domain.oidc.SigningKey;
import dev.keyward.domain.outside.Provider;
import dev.keyward.domain.secondfactor.AuthenticatorApp;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Seals each stored secret anew that is under a former server secret, while nodes go on working.
 */
public final class Resealing {
  /** Records of each kind that were moved, and those that no secret opens, which are left alone. */
  public record Counts(
      int authenticatorApps,
      int signingKeys,
      int queuedMails,
      int providerSecrets,
      int unreadable) {}

  private enum Fate {
    MOVED,
    LEFT,
    UNREADABLE
  }

  private static final int BATCH = 100;

  private final Vault vault;
  private final AccountStore accounts;
  private final AuthenticatorAppStore apps;
  private final SigningKeyStore keys;
  private final MailStore queue;
  private final ProviderStore providers;
  private final Transactions transactions;

  public Resealing(
      Vault vault,
      AccountStore accounts,
      AuthenticatorAppStore apps,
      SigningKeyStore keys,
      MailStore queue,
      ProviderStore providers,
      Transactions transactions) {
    this.providers = providers;
    this.vault = vault;
    this.accounts = accounts;
    this.apps = apps;
    this.keys = keys;
    this.queue = queue;
    this.transactions = transactions;
  }

  Counts resealAll(Instant now) {
    List<Fate> ofKeys = keys.all().stream().map(this::reseal).toList();
    List<Fate> ofApps = resealApps();
    List<Fate> ofMail =
        queue.due(QueuedMail.allDueBy(now), Integer.MAX_VALUE).stream().map(this::reseal).toList();
    List<Fate> ofProviders =
        providers.all().stream()
            .filter(provider -> !provider.isPublic())
            .map(this::reseal)
            .toList();
    return new Counts(
        Collections.frequency(ofApps, Fate.MOVED),
        Collections.frequency(ofKeys, Fate.MOVED),
        Collections.frequency(ofMail, Fate.MOVED),
        Collections.frequency(ofProviders, Fate.MOVED),
        Stream.of(ofKeys, ofApps, ofMail, ofProviders)
            .mapToInt(fates -> Collections.frequency(fates, Fate.UNREADABLE))
            .sum());
  }

  private List<Fate> resealApps() {
    List<Fate> fates = new ArrayList<>();
    List<AccountId> owners = apps.ownersAfter(AccountId.NOBODY, BATCH);
    while (!owners.isEmpty()) {
      List<AccountId> batch = owners;
      fates.addAll(transactions.run(() -> batch.stream().map(this::resealAppOf).toList()));
      owners = apps.ownersAfter(batch.get(batch.size() - 1), BATCH);
    }
    return fates;
  }

  /**
   * Read under the lock, or this could bring back an app that was removed or a code that is spent.
   */
  private Fate resealAppOf(AccountId owner) {
    accounts.lock(owner);
    Optional<AuthenticatorApp> found = apps.find(owner);
    if (found.isEmpty()) {
      return Fate.LEFT;
    }
    AuthenticatorApp app = found.get();
    Predicate<Bytes> save =
        renewed -> {
          apps.save(new AuthenticatorApp(owner, renewed, app.lastStep()));
          return true;
        };
    return renew(app.sealedSecret(), SealedAs.authenticatorApp(owner), save);
  }

  private Fate reseal(SigningKey key) {
    return renew(
        key.sealedPrivateKey(),
        SealedAs.SIGNING_KEY,
        renewed ->
            keys.reseal(
                new SigningKey(key.generation(), key.publicKey(), renewed, key.createdAt())));
  }

  private Fate reseal(QueuedMail mail) {
    return renew(
        mail.sealedContent(),
        SealedAs.mail(mail.to()),
        renewed -> queue.reseal(mail.id(), renewed));
  }

  private Fate reseal(Provider provider) {
    return renew(
        provider.sealedSecret(),
        SealedAs.providerSecret(provider.issuer()),
        renewed -> providers.replace(provider, provider.withSecret(renewed)));
  }

  private Fate renew(Bytes sealed, String context, Predicate<Bytes> store) {
    Optional<Bytes> renewed = vault.renew(sealed, context);
    if (renewed.isEmpty()) {
      return Fate.UNREADABLE;
    }
    boolean moved = !renewed.get().equals(sealed) && store.test(renewed.get());
    return moved ? Fate.MOVED : Fate.LEFT;
  }
}
