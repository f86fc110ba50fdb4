package dev.keyward.application.testing;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.account.InMemoryAccountStore;
import dev.keyward.application.admin.InMemoryStatisticsStore;
import dev.keyward.application.admin.StatisticsStore;
import dev.keyward.application.audit.AuditStore;
import dev.keyward.application.audit.InMemoryAuditStore;
import dev.keyward.application.backup.InMemoryJobStore;
import dev.keyward.application.backup.JobStore;
import dev.keyward.application.challenge.InMemorySpentChallengeStore;
import dev.keyward.application.challenge.SpentChallengeStore;
import dev.keyward.application.client.AppOptionsStore;
import dev.keyward.application.client.ClientStore;
import dev.keyward.application.client.InMemoryAppOptionsStore;
import dev.keyward.application.client.InMemoryClientStore;
import dev.keyward.application.client.InMemoryServiceTokenStore;
import dev.keyward.application.client.ServiceTokenStore;
import dev.keyward.application.common.InMemoryTransactions;
import dev.keyward.application.common.Transactions;
import dev.keyward.application.declared.DeclarationStore;
import dev.keyward.application.declared.InMemoryDeclarationStore;
import dev.keyward.application.device.DeviceRequestStore;
import dev.keyward.application.device.InMemoryDeviceRequestStore;
import dev.keyward.application.forwardauth.HostOptionsStore;
import dev.keyward.application.forwardauth.HostStore;
import dev.keyward.application.forwardauth.InMemoryHostOptionsStore;
import dev.keyward.application.forwardauth.InMemoryHostStore;
import dev.keyward.application.grant.GrantStore;
import dev.keyward.application.grant.InMemoryGrantStore;
import dev.keyward.application.grant.InMemoryLogoutNoticeStore;
import dev.keyward.application.grant.LogoutNoticeStore;
import dev.keyward.application.identity.ClaimStore;
import dev.keyward.application.identity.InMemoryClaimStore;
import dev.keyward.application.identity.InMemoryLoginNameStore;
import dev.keyward.application.identity.InMemoryNameStore;
import dev.keyward.application.identity.LoginNameStore;
import dev.keyward.application.identity.NameStore;
import dev.keyward.application.language.InMemoryLanguageStore;
import dev.keyward.application.language.LanguageStore;
import dev.keyward.application.lineage.InMemoryLineageStore;
import dev.keyward.application.lineage.LineageStore;
import dev.keyward.application.mail.InMemoryLinkStore;
import dev.keyward.application.mail.InMemoryMailStore;
import dev.keyward.application.mail.LinkStore;
import dev.keyward.application.mail.MailStore;
import dev.keyward.application.oidc.InMemorySigningKeyStore;
import dev.keyward.application.oidc.SigningKeyStore;
import dev.keyward.application.outside.InMemoryOutsideLoginStore;
import dev.keyward.application.outside.InMemoryProviderStore;
import dev.keyward.application.outside.OutsideLoginStore;
import dev.keyward.application.outside.ProviderStore;
import dev.keyward.application.passkey.DeletedKeyStore;
import dev.keyward.application.passkey.InMemoryDeletedKeyStore;
import dev.keyward.application.passkey.InMemoryPasskeyStore;
import dev.keyward.application.passkey.PasskeyStore;
import dev.keyward.application.ratelimit.AttemptStore;
import dev.keyward.application.ratelimit.InMemoryAttemptStore;
import dev.keyward.application.recoverycode.InMemoryRecoveryCodeStore;
import dev.keyward.application.recoverycode.RecoveryCodeStore;
import dev.keyward.application.secondfactor.AuthenticatorAppStore;
import dev.keyward.application.secondfactor.InMemoryAuthenticatorAppStore;
import dev.keyward.application.secret.InMemorySecretChangeStore;
import dev.keyward.application.secret.SecretChangeStore;
import dev.keyward.application.session.InMemorySessionStore;
import dev.keyward.application.session.SessionStore;
import dev.keyward.application.upkeep.InMemoryInstallationStore;
import dev.keyward.application.upkeep.InstallationStore;
import dev.keyward.application.upkeep.StoreCleaner;

/** The fakes, over one empty in-memory database. Override a port to test another adapter of it. */
public class InMemoryStores implements Stores, RevocationStores, AppStores {
  private final InMemoryDatabase database = new InMemoryDatabase();
  private final AccountStore accounts = new InMemoryAccountStore(database);
  private final PasskeyStore passkeys = new InMemoryPasskeyStore(database);
  private final SpentChallengeStore spentChallenges = new InMemorySpentChallengeStore(database);
  private final SessionStore sessions = new InMemorySessionStore(database);
  private final LinkStore links = new InMemoryLinkStore(database);
  private final MailStore mail = new InMemoryMailStore(database);
  private final AuditStore audit = new InMemoryAuditStore(database);
  private final AttemptStore attempts = new InMemoryAttemptStore(database);
  private final RecoveryCodeStore recoveryCodes = new InMemoryRecoveryCodeStore(database);
  private final AuthenticatorAppStore authenticatorApps =
      new InMemoryAuthenticatorAppStore(database);
  private final HostOptionsStore hostOptions = new InMemoryHostOptionsStore(database);
  private final HostStore hosts = new InMemoryHostStore(database);
  private final ClientStore clients = new InMemoryClientStore(database);
  private final GrantStore grants = new InMemoryGrantStore(database);
  private final SigningKeyStore signingKeys = new InMemorySigningKeyStore(database);
  private final LineageStore lineage = new InMemoryLineageStore(database);
  private final DeletedKeyStore deletedKeys = new InMemoryDeletedKeyStore(database);
  private final SecretChangeStore secretChanges = new InMemorySecretChangeStore(database);
  private final JobStore jobs = new InMemoryJobStore();
  private final InstallationStore installation = new InMemoryInstallationStore();
  private final ServiceTokenStore serviceTokens = new InMemoryServiceTokenStore(database);
  private final LogoutNoticeStore logoutNotices = new InMemoryLogoutNoticeStore(database);
  private final DeviceRequestStore deviceRequests = new InMemoryDeviceRequestStore(database);
  private final NameStore names = new InMemoryNameStore(database);
  private final LoginNameStore loginNames = new InMemoryLoginNameStore(database);
  private final LanguageStore languages = new InMemoryLanguageStore(database);
  private final ClaimStore claims = new InMemoryClaimStore(database);
  private final AppOptionsStore appOptions = new InMemoryAppOptionsStore(database);
  private final StatisticsStore statistics = new InMemoryStatisticsStore(this);
  private final ProviderStore providers = new InMemoryProviderStore(database);
  private final OutsideLoginStore outsideLogins = new InMemoryOutsideLoginStore(database);
  private final DeclarationStore declarations = new InMemoryDeclarationStore(database);
  private final Transactions transactions = new InMemoryTransactions(database);

  @Override
  public AccountStore accounts() {
    return accounts;
  }

  @Override
  public PasskeyStore passkeys() {
    return passkeys;
  }

  @Override
  public SpentChallengeStore spentChallenges() {
    return spentChallenges;
  }

  @Override
  public SessionStore sessions() {
    return sessions;
  }

  @Override
  public LinkStore links() {
    return links;
  }

  @Override
  public MailStore mail() {
    return mail;
  }

  @Override
  public Transactions transactions() {
    return transactions;
  }

  @Override
  public AuditStore audit() {
    return audit;
  }

  @Override
  public AttemptStore attempts() {
    return attempts;
  }

  @Override
  public RecoveryCodeStore recoveryCodes() {
    return recoveryCodes;
  }

  @Override
  public AuthenticatorAppStore authenticatorApps() {
    return authenticatorApps;
  }

  @Override
  public HostOptionsStore hostOptions() {
    return hostOptions;
  }

  @Override
  public HostStore hosts() {
    return hosts;
  }

  @Override
  public ClientStore clients() {
    return clients;
  }

  @Override
  public GrantStore grants() {
    return grants;
  }

  @Override
  public SigningKeyStore signingKeys() {
    return signingKeys;
  }

  @Override
  public StatisticsStore statistics() {
    return statistics;
  }

  @Override
  public LineageStore lineage() {
    return lineage;
  }

  @Override
  public DeletedKeyStore deletedKeys() {
    return deletedKeys;
  }

  @Override
  public ServiceTokenStore serviceTokens() {
    return serviceTokens;
  }

  @Override
  public LogoutNoticeStore logoutNotices() {
    return logoutNotices;
  }

  @Override
  public DeviceRequestStore deviceRequests() {
    return deviceRequests;
  }

  @Override
  public LanguageStore languages() {
    return languages;
  }

  @Override
  public NameStore names() {
    return names;
  }

  @Override
  public LoginNameStore loginNames() {
    return loginNames;
  }

  @Override
  public ClaimStore claims() {
    return claims;
  }

  @Override
  public AppOptionsStore appOptions() {
    return appOptions;
  }

  public SecretChangeStore secretChanges() {
    return secretChanges;
  }

  public JobStore jobs() {
    return jobs;
  }

  public InstallationStore installation() {
    return installation;
  }

  public StoreCleaner cleaner() {
    return new InMemoryStoreCleaner(this);
  }

  @Override
  public ProviderStore providers() {
    return providers;
  }

  @Override
  public OutsideLoginStore outsideLogins() {
    return outsideLogins;
  }

  @Override
  public DeclarationStore declarations() {
    return declarations;
  }

  InMemoryDatabase database() {
    return database;
  }
}
