package dev.keyward.bootstrap.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.adapter.verifier.Issuer;
import dev.keyward.adapter.web.site.Site;
import dev.keyward.bootstrap.swap.Swaps;
import dev.keyward.domain.account.PasswordPolicy;
import dev.keyward.domain.account.SignUpPolicy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "`` | http://localhost:8080 | localhost | TRIAL",
        "http://localhost:9000/ | http://localhost:9000 | localhost | TRIAL",
        "` HTTPS://Login.Example.org:443/ ` | https://login.example.org | login.example.org | OFF",
        "\"https://login.example.org:8443\" | https://login.example.org:8443 | login.example.org | OFF",
        "https://bücher.example | https://xn--bcher-kva.example | xn--bcher-kva.example | OFF"
      })
  void spellsTheUrlAsABrowserDoes(String typed, String origin, String rpId, Site.MailMode mail) {
    Settings settings = with("KEYWARD_URL", typed);

    assertThat(settings.relyingParty().origins()).containsExactly(origin);
    assertThat(settings.relyingParty().id()).isEqualTo(rpId);
    assertThat(settings.site().mail()).isEqualTo(mail);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "KEYWARD_URL | login.example.org | https://",
        "KEYWARD_URL | http://login.example.org | TLS",
        "KEYWARD_URL | http://127.0.0.1:8080 | localhost",
        "KEYWARD_URL | https://example.org/login | no path",
        "KEYWARD_URL | https://example.org:0 | 65535",
        "KEYWARD_RP_ID | example.org | parent domain",
        "KEYWARD_RELATED_ORIGINS | https://example.net, example.com | \"example.com\" is not",
        "KEYWARD_RELATED_ORIGINS | http://example.net | https",
        "KEYWARD_SIGNUP | closed | open, invite",
        "KEYWARD_SIGNUP | example.org,*.example.net | not a mail domain",
        "KEYWARD_SIGNUP | , | names no mail domain",
        "KEYWARD_PASSWORDS | maybe | on or off",
        "KEYWARD_AAGUID_FILE | missing.json | missing.json",
        "KEYWARD_ATTESTATION_ROOTS | missing.pem | missing.pem",
        "KEYWARD_ATTESTATION_ROOTS | , | names no file",
        "KEYWARD_ATTESTATION_METADATA | blob.jwt | KEYWARD_ATTESTATION_METADATA_ROOT",
        "KEYWARD_ALLOWED_AAGUIDS | 1-2-3-4-5 | is not an AAGUID",
        "KEYWARD_ALLOWED_AAGUIDS | , | names no AAGUID",
        "KEYWARD_ALLOWED_AAGUIDS | FBFC3007154E4ECC8C0B6E020557D7BD | KEYWARD_ATTESTATION_ROOTS",
        "KEYWARD_DEVICE_BOUND_ONLY | yes | KEYWARD_ATTESTATION_ROOTS",
        "KEYWARD_PORT | eighty | 65535",
        "KEYWARD_PORT | 65536 | 65535",
        "KEYWARD_BIND | ::zz | 0.0.0.0",
        "KEYWARD_SECRET | short | 32 characters",
        "KEYWARD_OLD_SECRET | short | 32 characters",
        "KEYWARD_SECRET_FILE | missing | no such file",
        "KEYWARD_DB_URL | mysql://localhost/db?ssl-ca=ca.pem | ssl-ca",
        "KEYWARD_SMTP_CA_FILE | missing.pem | missing.pem",
        "KEYWARD_SMTP_OAUTH_TOKEN_URL | http://login.example.org/token | https",
        "KEYWARD_BACKUP_KEEP | 0 | 1 to 9999",
        "KEYWARD_BACKUP_EVERY | 24 | 6h",
        "KEYWARD_DB_URL | jdbc:postgresql://localhost/db | jdbc:mysql:",
        "KEYWARD_SMTP_URL | http://localhost | smtp://",
        "KEYWARD_MAIL_FROM | nobody | @",
        "KEYWARD_TRUSTED_PROXIES | proxy.example.org | 192.0.2.0/24",
        "KEYWARD_TRUSTED_PROXIES | 192.0.2.0/33 | 192.0.2.0/24",
        "KEYWARD_LOG_FORMAT | xml | text or json",
        "KEYWARD_METRICS_TOKEN | short | 16 characters",
        "KEYWARD_AUDIT_DAYS | 0 | 1 to 99999",
        "KEYWARD_AUDIT_DAYS | -1 | 1 to 99999",
        "KEYWARD_AUDIT_DAYS | 100000 | 1 to 99999",
        "KEYWARD_AUDIT_DAYS | a year | 1 to 99999",
        "KEYWARD_DATA_DIR | /dev/null/data | folder"
      })
  void aWrongOneIsNamedWithItsCure(String name, String value, String cure) {
    assertThatThrownBy(() -> with(name, value))
        .isInstanceOf(SettingException.class)
        .hasMessageStartingWith(name)
        .hasMessageContaining(cure)
        .hasMessageNotContaining("\n");
  }

  @ParameterizedTest
  @CsvSource({
    "'', ALLOWED",
    "on, ALLOWED",
    "True, ALLOWED",
    "1, ALLOWED",
    "yes, ALLOWED",
    "OFF, OFF",
    "false, OFF",
    "0, OFF",
    "no, OFF"
  })
  void passwordsCanBeTurnedOff(String typed, PasswordPolicy policy) {
    assertThat(with("KEYWARD_PASSWORDS", typed).signIn().passwords()).isEqualTo(policy);
  }

  @Test
  void signUpIsOpenByDefaultInTrialModeOnly() {
    assertThat(with().signIn().signUp()).isEqualTo(new SignUpPolicy.Open());
    assertThat(with("KEYWARD_URL", "https://login.example.org").signIn().signUp())
        .isEqualTo(new SignUpPolicy.InviteOnly());
    assertThat(
            with("KEYWARD_SMTP_URL", "smtp://localhost", "KEYWARD_MAIL_FROM", "login@example.org")
                .signIn()
                .signUp())
        .isEqualTo(new SignUpPolicy.InviteOnly());
  }

  @Test
  void signUpTakesAWordOrDomains() {
    assertThat(with("KEYWARD_SIGNUP", "Invite").signIn().signUp())
        .isEqualTo(new SignUpPolicy.InviteOnly());
    assertThat(
            with("KEYWARD_SIGNUP", "open", "KEYWARD_URL", "https://login.example.org")
                .signIn()
                .signUp())
        .isEqualTo(new SignUpPolicy.Open());
    assertThat(with("KEYWARD_SIGNUP", "@Example.org, bücher.example,").signIn().signUp())
        .isEqualTo(new SignUpPolicy.Domains(Set.of("example.org", "xn--bcher-kva.example")));
  }

  @Test
  void attestationIsOffUntilThereIsSomeoneToTrust() throws IOException {
    Issuer root = Issuer.root("Metadata");
    String pem = Files.writeString(folder.resolve("my root.pem"), root.pem()).toString();
    String blob =
        Files.writeString(folder.resolve("blob.jwt"), root.issue("Signer").blob("")).toString();
    Settings stale =
        with("KEYWARD_ATTESTATION_METADATA", blob, "KEYWARD_ATTESTATION_METADATA_ROOT", pem);

    assertThat(with().signIn().attestation()).isEmpty();
    assertThat(with("KEYWARD_ATTESTATION_ROOTS", pem + ", " + pem).signIn().attestation())
        .isPresent();
    assertThat(stale.signIn().attestation()).isPresent();
    assertThat(stale.warnings()).anyMatch(line -> line.contains("was due on 2020-01-01"));
    assertThatThrownBy(() -> with("KEYWARD_ATTESTATION_METADATA_ROOT", pem))
        .hasMessageStartingWith("KEYWARD_ATTESTATION_METADATA: is needed");
  }

  @Test
  void halfAGroupOfSettingsIsWrong() {
    assertThatThrownBy(() -> with("KEYWARD_SMTP_URL", "smtp://localhost"))
        .hasMessageStartingWith("KEYWARD_MAIL_FROM");
    assertThatThrownBy(() -> with("KEYWARD_DB_USER", "keyward"))
        .hasMessageStartingWith("KEYWARD_DB_URL");
    assertThatThrownBy(() -> with("KEYWARD_OLD_SECRET", "s".repeat(32)))
        .hasMessageStartingWith("KEYWARD_OLD_SECRET: is set without KEYWARD_SECRET");
    assertThatThrownBy(() -> with("KEYWARD_BACKUP_KEEP", "3"))
        .hasMessageStartingWith("KEYWARD_BACKUP_DIR");
    assertThatThrownBy(() -> with("KEYWARD_SMTP_OAUTH_CLIENT_ID", "client"))
        .hasMessageStartingWith("KEYWARD_SMTP_OAUTH_TOKEN_URL");
    assertThatThrownBy(
            () -> with("KEYWARD_SECRET", "s".repeat(32), "KEYWARD_OLD_SECRET", "s".repeat(32)))
        .hasMessageStartingWith("KEYWARD_OLD_SECRET: is the same");
  }

  @Test
  void theRpIdMayBeAParentDomain() {
    String url = "https://login.example.org";

    assertThat(with("KEYWARD_URL", url, "KEYWARD_RP_ID", "Example.ORG").relyingParty().id())
        .isEqualTo("example.org");
    assertThatThrownBy(() -> with("KEYWARD_URL", url, "KEYWARD_RP_ID", "org"))
        .hasMessageStartingWith("KEYWARD_RP_ID");
    assertThatThrownBy(() -> with("KEYWARD_URL", url, "KEYWARD_RP_ID", "ample.org"))
        .hasMessageStartingWith("KEYWARD_RP_ID");
  }

  @ParameterizedTest
  @CsvSource({
    "example.co.uk, co.uk",
    "example.co.uk, uk",
    "example.com.au, COM.AU",
    "example.de, de",
    "co.example, example"
  })
  void theRpIdIsNoPublicSuffix(String domain, String suffix) {
    String url = "https://login." + domain;

    assertThat(with("KEYWARD_URL", url, "KEYWARD_RP_ID", domain).relyingParty().id())
        .isEqualTo(domain);
    assertThatThrownBy(() -> with("KEYWARD_URL", url, "KEYWARD_RP_ID", suffix))
        .hasMessageStartingWith("KEYWARD_RP_ID")
        .hasMessageContaining("anyone can register");
  }

  @Test
  void theSecretIsGeneratedOnceAndForTheOwnerOnly() throws IOException {
    assertThat(with().secrets().wanted().mark()).isEqualTo(with().secrets().wanted().mark());
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("data"))))
        .isEqualTo("rwx------");
    assertThat(
            PosixFilePermissions.toString(
                Files.getPosixFilePermissions(folder.resolve("data/secret"))))
        .isEqualTo("rw-------");
  }

  @Test
  void aMistypedNameIsPointedOut() {
    assertThat(with("KEYWARD_PROT", "9000").warnings())
        .filteredOn(warning -> warning.contains("not a setting"))
        .singleElement()
        .asString()
        .startsWith("KEYWARD_PROT");
  }

  @Test
  void whatKubernetesSetsForAServiceIsNoSetting() {
    Settings settings =
        with(
            "KEYWARD_PORT", "tcp://192.0.2.7:80",
            "KEYWARD_PORT_80_TCP_ADDR", "192.0.2.7",
            "KEYWARD_SERVICE_HOST", "192.0.2.7",
            "KEYWARD_SERVICE_PORT_HTTP", "80",
            "KEYWARD_DB_PORT", "tcp://192.0.2.8:3306");

    assertThat(settings.listener().port()).isEqualTo(8080);
    assertThat(settings.warnings()).isEqualTo(with().warnings());
  }

  private Settings with(String... namesAndValues) {
    Map<String, String> environment =
        new HashMap<>(Map.of("KEYWARD_DATA_DIR", folder.resolve("data").toString()));
    for (int i = 0; i < namesAndValues.length; i += 2) {
      environment.put(namesAndValues[i], namesAndValues[i + 1]);
    }
    return Settings.from(environment, Swaps.NONE, /* mayWrite= */ true);
  }
}
