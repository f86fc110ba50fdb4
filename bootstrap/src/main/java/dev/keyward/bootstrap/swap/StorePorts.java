package dev.keyward.bootstrap.swap;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.admin.StatisticsStore;
import dev.keyward.application.audit.AuditStore;
import dev.keyward.application.backup.JobStore;
import dev.keyward.application.challenge.SpentChallengeStore;
import dev.keyward.application.client.AppOptionsStore;
import dev.keyward.application.client.ClientStore;
import dev.keyward.application.client.ServiceTokenStore;
import dev.keyward.application.common.StoreHealth;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.declared.DeclarationStore;
import dev.keyward.application.device.DeviceRequestStore;
import dev.keyward.application.forwardauth.HostOptionsStore;
import dev.keyward.application.forwardauth.HostStore;
import dev.keyward.application.grant.GrantStore;
import dev.keyward.application.grant.LogoutNoticeStore;
import dev.keyward.application.identity.ClaimStore;
import dev.keyward.application.identity.LoginNameStore;
import dev.keyward.application.identity.NameStore;
import dev.keyward.application.language.LanguageStore;
import dev.keyward.application.lineage.LineageStore;
import dev.keyward.application.mail.LinkStore;
import dev.keyward.application.mail.MailStore;
import dev.keyward.application.oidc.SigningKeyStore;
import dev.keyward.application.outside.OutsideLoginStore;
import dev.keyward.application.outside.ProviderStore;
import dev.keyward.application.passkey.DeletedKeyStore;
import dev.keyward.application.passkey.PasskeyStore;
import dev.keyward.application.ratelimit.AttemptStore;
import dev.keyward.application.recoverycode.RecoveryCodeStore;
import dev.keyward.application.secondfactor.AuthenticatorAppStore;
import dev.keyward.application.secret.SecretChangeStore;
import dev.keyward.application.session.SessionStore;
import dev.keyward.application.upkeep.InstallationStore;
import dev.keyward.application.upkeep.StoreCleaner;
import java.util.List;
import java.util.stream.Stream;

/**
 * The ports of the SQL store, by what ties them to each other. A test holds that none is missing.
 */
final class StorePorts {
  /** Deleting an account or an app must take these along, and each change must commit whole. */
  static final List<Class<?>> TIED =
      List.of(
          AccountStore.class,
          AuditStore.class,
          AuthenticatorAppStore.class,
          ClientStore.class,
          GrantStore.class,
          LinkStore.class,
          MailStore.class,
          PasskeyStore.class,
          RecoveryCodeStore.class,
          SessionStore.class,
          Transactions.class);

  /** Each can live anywhere, on its own. */
  static final List<Class<?>> APART =
      List.of(
          AppOptionsStore.class,
          ClaimStore.class,
          NameStore.class,
          LoginNameStore.class,
          DeviceRequestStore.class,
          LogoutNoticeStore.class,
          ServiceTokenStore.class,
          AttemptStore.class,
          DeclarationStore.class,
          DeletedKeyStore.class,
          HostOptionsStore.class,
          HostStore.class,
          InstallationStore.class,
          JobStore.class,
          LanguageStore.class,
          LineageStore.class,
          OutsideLoginStore.class,
          ProviderStore.class,
          SecretChangeStore.class,
          SigningKeyStore.class,
          SpentChallengeStore.class);

  /** They hold nothing themselves, but look after the others' records. */
  static final List<Class<?>> CARETAKERS =
      List.of(StatisticsStore.class, StoreCleaner.class, StoreHealth.class);

  /** Those whose records the {@link StoreCleaner} removes once they have lapsed. */
  static final List<Class<?>> PURGED =
      List.of(
          AccountStore.class,
          AttemptStore.class,
          AuditStore.class,
          GrantStore.class,
          LinkStore.class,
          MailStore.class,
          SessionStore.class,
          SpentChallengeStore.class);

  static final List<Class<?>> WITH_RECORDS =
      Stream.concat(TIED.stream(), APART.stream())
          .filter(port -> !port.equals(Transactions.class))
          .toList();

  private StorePorts() {}
}
