package dev.keyward.bootstrap.settings;

import dev.keyward.adapter.store.Database;
import dev.keyward.adapter.web.request.TrustedProxies;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.adapter.web.theme.Theme;
import dev.keyward.application.mail.Mailer;
import dev.keyward.bootstrap.swap.SwapFinder;
import dev.keyward.bootstrap.swap.Swaps;
import dev.keyward.domain.passkey.RelyingParty;
import dev.keyward.domain.secret.GivenSecrets;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every setting, checked.
 *
 * @param swaps as far as they show before the start
 * @param mail empty also where the mailer is swapped
 * @param database empty where every store is swapped
 * @param warnings what the operator should know, though it does not stop the start
 */
public record Settings(
    Site site,
    Theme theme,
    RelyingParty relyingParty,
    SignInSettings signIn,
    OperationSettings operation,
    Listener listener,
    Optional<MailSettings> mail,
    TrustedProxies trustedProxies,
    Swaps swaps,
    Optional<Database> database,
    GivenSecrets secrets,
    Optional<BackupSettings> backups,
    List<String> warnings) {

  /** Throws a {@link SettingException} for the first wrong one. */
  public static Settings ofProcess() {
    return from(ProcessText.environment(), SwapFinder.onClassPath(), /* mayWrite= */ true);
  }

  /** The same, without making the data folder or a secret. */
  public static Settings preview() {
    return from(ProcessText.environment(), SwapFinder.onClassPath(), /* mayWrite= */ false);
  }

  /** With {@code mayWrite}, it makes the data folder and a secret where they are needed. */
  public static Settings from(Map<String, String> environment, Swaps swaps, boolean mayWrite) {
    if (swaps.conflict().isPresent()) {
      throw new SettingException(swaps.conflict().get());
    }
    Variables variables = new Variables(environment);
    Optional<Container> container = Container.from(variables);
    Listener listener = Listener.from(variables);
    Origin origin =
        variables
            .parsed("KEYWARD_URL", Origin::parse)
            .orElseGet(() -> new Origin("http", "localhost", listener.port()));
    String rpId = variables.parsed("KEYWARD_RP_ID", origin::checkRpId).orElse(origin.host());
    Optional<MailSettings> mail = MailSettings.from(variables);
    Theme theme =
        variables
            .parsed("KEYWARD_THEME_DIR", folder -> Theme.from(Variables.path(folder)))
            .orElse(Theme.NONE);
    Site site =
        new Site(
            theme.siteName(),
            URI.create(origin.toString()),
            origins(origin, variables),
            mailMode(mail.isPresent() || swaps.replaces(Mailer.class), origin));
    RelyingParty party = new RelyingParty(rpId, site.name(), site.passkeyOrigins());
    SignInSettings signIn = SignInSettings.from(variables, site);
    TrustedProxies proxies = trustedProxies(variables);
    OperationSettings operation = OperationSettings.from(variables);
    Optional<BackupSettings> backups = BackupSettings.from(variables, site);
    StorageSettings storage = new StorageSettings(variables, mayWrite);
    Optional<Database> database =
        swaps.needDatabase() ? Optional.of(storage.database()) : Optional.empty();
    return new Settings(
        site,
        theme,
        party,
        signIn,
        operation,
        listener,
        mail.filter(smtp -> !swaps.replaces(Mailer.class)),
        proxies,
        swaps,
        database,
        storage.secrets(System.getenv()),
        backups,
        Stream.of(
                database.map(Database::warnings).orElseGet(storage::unusedDatabaseSettings),
                container.map(it -> it.warnings(storage.kept(database), backups)).orElse(List.of()),
                warnings(site, theme, signIn, variables))
            .flatMap(List::stream)
            .toList());
  }

  /** Those of the {@link #warnings} that every command repeats. */
  public List<String> databaseWarnings() {
    return database.map(Database::warnings).orElse(List.of());
  }

  private static Set<String> origins(Origin own, Variables variables) {
    return Stream.concat(
            Stream.of(own),
            variables.parsedList("KEYWARD_RELATED_ORIGINS", Origin::parseRelated).stream())
        .map(Origin::toString)
        .collect(Collectors.toSet());
  }

  private static Site.MailMode mailMode(boolean hasMailer, Origin origin) {
    if (hasMailer) {
      return Site.MailMode.ON;
    }
    return origin.isLocal() ? Site.MailMode.TRIAL : Site.MailMode.OFF;
  }

  private static TrustedProxies trustedProxies(Variables variables) {
    String name = "KEYWARD_TRUSTED_PROXIES";
    try {
      return TrustedProxies.of(variables.list(name));
    } catch (IllegalArgumentException wrong) {
      throw new SettingException(
          name,
          "\""
              + wrong.getMessage()
              + "\" is not an IP address or range. List them like 127.0.0.1, 192.0.2.0/24.");
    }
  }

  private static List<String> warnings(
      Site site, Theme theme, SignInSettings signIn, Variables variables) {
    List<String> warnings = new ArrayList<>(signIn.warnings());
    warnings.addAll(variables.warnings());
    theme.warnings().forEach(warning -> warnings.add("KEYWARD_THEME_DIR: " + warning));
    if (site.mail() == Site.MailMode.TRIAL) {
      warnings.add("Trial mode: addresses are not verified, and mail goes to this console.");
    } else if (site.mail() == Site.MailMode.OFF) {
      warnings.add("KEYWARD_SMTP_URL is not set, so no mail is sent.");
    }
    return warnings;
  }
}
