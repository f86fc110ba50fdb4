package dev.keyward.adapter.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.account.AccountStore;
import dev.keyward.application.admin.StatisticsStore;
import dev.keyward.application.audit.AuditStore;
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
import dev.keyward.application.session.SessionStore;
import dev.keyward.application.testing.AppStores;
import dev.keyward.application.testing.RevocationStores;
import dev.keyward.application.testing.Stores;
import io.micronaut.context.ApplicationContext;
import java.util.Map;

/** The SQL adapter's beans, started on a database. */
final class SqlStores implements Stores, RevocationStores, AppStores, AutoCloseable {
  private final ApplicationContext context;

  SqlStores(Database database) {
    this(database.properties());
    assertThat(database.migrate()).isEmpty();
  }

  private SqlStores(Map<String, Object> properties) {
    this.context =
        ApplicationContext.builder().deduceEnvironment(false).properties(properties).start();
  }

  /** Without migrating it. */
  static SqlStores asItIs(Database database) {
    return new SqlStores(database.properties());
  }

  static SqlStores onNewDatabase(DatabaseServer server) {
    return new SqlStores(Database.mysql(server.newDatabaseUrl(), server.user(), server.password()));
  }

  void execute(String sql) {
    context.getBean(Statements.class).update(sql);
  }

  @Override
  public AccountStore accounts() {
    return context.getBean(AccountStore.class);
  }

  @Override
  public PasskeyStore passkeys() {
    return context.getBean(PasskeyStore.class);
  }

  @Override
  public SpentChallengeStore spentChallenges() {
    return context.getBean(SpentChallengeStore.class);
  }

  @Override
  public SessionStore sessions() {
    return context.getBean(SessionStore.class);
  }

  @Override
  public LinkStore links() {
    return context.getBean(LinkStore.class);
  }

  @Override
  public MailStore mail() {
    return context.getBean(MailStore.class);
  }

  @Override
  public AuditStore audit() {
    return context.getBean(AuditStore.class);
  }

  @Override
  public AttemptStore attempts() {
    return context.getBean(AttemptStore.class);
  }

  @Override
  public RecoveryCodeStore recoveryCodes() {
    return context.getBean(RecoveryCodeStore.class);
  }

  @Override
  public AuthenticatorAppStore authenticatorApps() {
    return context.getBean(AuthenticatorAppStore.class);
  }

  @Override
  public HostOptionsStore hostOptions() {
    return port(HostOptionsStore.class);
  }

  @Override
  public HostStore hosts() {
    return context.getBean(HostStore.class);
  }

  @Override
  public ClientStore clients() {
    return context.getBean(ClientStore.class);
  }

  @Override
  public GrantStore grants() {
    return context.getBean(GrantStore.class);
  }

  @Override
  public SigningKeyStore signingKeys() {
    return context.getBean(SigningKeyStore.class);
  }

  @Override
  public StatisticsStore statistics() {
    return context.getBean(StatisticsStore.class);
  }

  @Override
  public Transactions transactions() {
    return context.getBean(Transactions.class);
  }

  @Override
  public LineageStore lineage() {
    return context.getBean(LineageStore.class);
  }

  @Override
  public DeletedKeyStore deletedKeys() {
    return context.getBean(DeletedKeyStore.class);
  }

  @Override
  public ServiceTokenStore serviceTokens() {
    return port(ServiceTokenStore.class);
  }

  @Override
  public LogoutNoticeStore logoutNotices() {
    return port(LogoutNoticeStore.class);
  }

  @Override
  public DeviceRequestStore deviceRequests() {
    return port(DeviceRequestStore.class);
  }

  @Override
  public LanguageStore languages() {
    return port(LanguageStore.class);
  }

  @Override
  public NameStore names() {
    return port(NameStore.class);
  }

  @Override
  public LoginNameStore loginNames() {
    return port(LoginNameStore.class);
  }

  @Override
  public DeclarationStore declarations() {
    return port(DeclarationStore.class);
  }

  @Override
  public ProviderStore providers() {
    return port(ProviderStore.class);
  }

  @Override
  public OutsideLoginStore outsideLogins() {
    return port(OutsideLoginStore.class);
  }

  @Override
  public ClaimStore claims() {
    return port(ClaimStore.class);
  }

  @Override
  public AppOptionsStore appOptions() {
    return port(AppOptionsStore.class);
  }

  <T> T port(Class<T> type) {
    return context.getBean(type);
  }

  StoreHealth health() {
    return context.getBean(StoreHealth.class);
  }

  @Override
  public void close() {
    context.close();
  }
}
