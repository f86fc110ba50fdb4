package dev.keyward.adapter.store.mysql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MysqlUrlTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      mysql | ssl-mode=REQUIRED | REQUIRED
      mysql | ssl-mode=VERIFY_IDENTITY | VERIFY_IDENTITY
      mysql | ssl_mode=verify-ca | VERIFY_CA
      mysql | sslmode=require | REQUIRED
      jdbc:mysql | sslMode=DISABLED | DISABLED
      jdbc:mysql | sslMode=preferred | PREFERRED
      jdbc:mysql | useSSL=true | REQUIRED
      jdbc:mysql | useSSL=true&requireSSL=false | REQUIRED
      jdbc:mysql | useSSL=false&verifyServerCertificate=false | DISABLED
      jdbc:mysql | useSSL=true&verifyServerCertificate=true | VERIFY_CA
      jdbc:mysql | requireSSL=true | REQUIRED
      jdbc:mysql | ssl-mode=REQUIRED&sslMode=DISABLED | REQUIRED
      jdbc:mariadb | useSsl=true | VERIFY_IDENTITY
      jdbc:mariadb | useSsl=true&trustServerCertificate=true | REQUIRED
      jdbc:mariadb | useSsl=true&disableSslHostnameVerification=true | VERIFY_CA
      jdbc:mariadb | useSSL=true&verifyServerCertificate=false | REQUIRED
      jdbc:mysql | useSSL=false&verifyServerCertificate=true | DISABLED
      jdbc:mysql | verifyServerCertificate=true | VERIFY_CA
      jdbc:mariadb | useSsl=false | DISABLED
      jdbc:mariadb | sslMode=trust | REQUIRED
      jdbc:mariadb | sslMode=verify-full | VERIFY_IDENTITY
      mysql | tls=true | VERIFY_IDENTITY
      mysql | tls=skip-verify | REQUIRED
      mysql | sslaccept=strict | VERIFY_IDENTITY
      mysql | ssl_verify_identity=true | VERIFY_IDENTITY
      """)
  void honoursEachSpellingOfTls(String scheme, String query, String mode) {
    MysqlUrl url = MysqlUrl.parse(scheme + "://db.example.org/keyward?" + query);

    assertThat(url.address()).isEqualTo("jdbc:mysql://db.example.org/keyward");
    assertThat(url.options()).containsEntry("sslMode", mode).doesNotContainKey("useSSL");
    assertThat(url.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ssl-ca=/s3cr3t.pem | ssl-ca cannot be honoured. Put the CA
      serverSslCert=s3cr3t | serverSslCert cannot be honoured. Put the CA
      ssl-key=s3cr3t | ssl-key cannot be honoured. Use sslMode
      tlsversions=s3cr3t | tlsversions cannot be honoured
      ssl-mode=s3cr3t | ssl-mode has an unknown value
      ssl={"rejectUnauthorized":"s3cr3t"} | ssl has an unknown value
      useSSL=s3cr3t | useSSL must be true or false
      useSSL=false;sslMode=REQUIRED | useSSL must be true or false
      socketTimeout=s3cr3t | socketTimeout has a value
      password=s3cr3t%zz | stray %
      """)
  void refusesByNameWhatItCannotHonour(String query, String words) {
    assertThatThrownBy(() -> withOptions(query))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(words)
        .hasMessageNotContaining("s3cr3t");
  }

  @Test
  void warnsOfEachOptionWithoutEffect() {
    MysqlUrl url =
        withOptions(
            "parseTime=true&connecttimeout=1&characterEncoding=latin1&useAffectedRows=true&tcpKeepAlive=true&");

    assertThat(url.warnings())
        .map(line -> line.split(" ", -1)[3])
        .containsExactly("parseTime", "connecttimeout", "characterEncoding", "useAffectedRows");
    assertThat(url.options())
        .containsEntry("parseTime", "true")
        .containsAllEntriesOf(
            Map.of(
                "characterEncoding", "UTF-8", "useAffectedRows", "false", "tcpKeepAlive", "true"));
  }

  @Test
  void doesNotQuoteWhatMayBeTheRestOfAPassword() {
    assertThat(withOptions("password=a&s3cr3t").warnings())
        .singleElement()
        .asString()
        .contains("after the password")
        .doesNotContain("s3cr3t");
  }

  private static MysqlUrl withOptions(String query) {
    return MysqlUrl.parse("jdbc:mysql://db.example.org/keyward?" + query);
  }
}
