package dev.keyward.adapter.store.mysql;

import com.mysql.cj.conf.PropertyDefinitions.SslMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gathers what a URL asks of TLS, in any driver's words. Of two wishes the stricter one holds. */
final class MysqlTls {
  private static final List<SslMode> BY_STRICTNESS =
      List.of(
          SslMode.DISABLED,
          SslMode.PREFERRED,
          SslMode.REQUIRED,
          SslMode.VERIFY_CA,
          SslMode.VERIFY_IDENTITY);
  private static final Pattern ABOUT_TLS = Pattern.compile("ssl|tls|cert|encrypt|secure|^ca$");
  private static final Pattern NAMES_A_CA = Pattern.compile("ca(file|path|cert)?$|(ssl|root)cert$");

  private final boolean mariadb;
  private final List<SslMode> wishes = new ArrayList<>();
  private boolean switchedOn;
  private boolean anyCertificate;
  private boolean anyHostName;
  private boolean checkWhenOn;

  MysqlTls(boolean mariadb) {
    this.mariadb = mariadb;
  }

  /** False when the option is not one of those that choose the mode. */
  boolean take(String name, String value) {
    switch (plain(name)) {
      case "sslmode", "sslaccept" -> wishes.add(modeNamed(name, value));
      case "ssl", "tls" -> turn(name, value);
      case "usessl" -> {
        if (mariadb) {
          turn(name, value);
        } else {
          wishes.add(isOn(name, value) ? SslMode.REQUIRED : SslMode.DISABLED);
        }
      }
      case "requiressl" -> wishIf(isOn(name, value), SslMode.REQUIRED);
      case "verifyservercertificate" -> {
        checkWhenOn = isOn(name, value);
        anyCertificate |= !checkWhenOn;
      }
      case "sslverifyservercert", "sslverifyidentity" ->
          wishIf(isOn(name, value), SslMode.VERIFY_IDENTITY);
      case "trustservercertificate" -> anyCertificate = isOn(name, value);
      case "disablesslhostnameverification" -> anyHostName = isOn(name, value);
      default -> {
        return false;
      }
    }
    return true;
  }

  Optional<SslMode> mode() {
    SslMode checked = anyHostName ? SslMode.VERIFY_CA : SslMode.VERIFY_IDENTITY;
    Stream<SslMode> implied =
        switchedOn ? Stream.of(anyCertificate ? SslMode.REQUIRED : checked) : Stream.empty();
    List<SslMode> all = Stream.concat(wishes.stream(), implied).toList();
    boolean off = !all.isEmpty() && all.stream().allMatch(SslMode.DISABLED::equals);
    return Stream.concat(
            all.stream(), checkWhenOn && !off ? Stream.of(SslMode.VERIFY_CA) : Stream.empty())
        .max(Comparator.comparing(BY_STRICTNESS::indexOf));
  }

  /** To go on without such an option would protect less than the operator believes. */
  static void refuseIfAboutTls(String name, String option) {
    if (!ABOUT_TLS.matcher(plain(name)).find()) {
      return;
    }
    throw new IllegalArgumentException(
        option
            + " cannot be honoured. "
            + (NAMES_A_CA.matcher(plain(name)).find()
                ? "Put the CA into a key store with keytool -importcert, and name that with"
                    + " trustCertificateKeyStoreUrl=file:PATH and trustCertificateKeyStorePassword."
                : "Use sslMode and the other TLS options of Connector/J."));
  }

  /** In the drivers that have such a switch, "on" checks the certificate and the host name. */
  private void turn(String name, String value) {
    if (plain(value).matches("true|yes|on|1|")) {
      switchedOn = true;
    } else {
      wishes.add(modeNamed(name, value));
    }
  }

  private void wishIf(boolean wished, SslMode mode) {
    if (wished) {
      wishes.add(mode);
    }
  }

  private static SslMode modeNamed(String name, String value) {
    return switch (plain(value)) {
      case "disabled", "disable", "none", "false", "no", "off", "0" -> SslMode.DISABLED;
      case "preferred", "prefer" -> SslMode.PREFERRED;
      case "required", "require", "trust", "skipverify", "acceptinvalidcerts" -> SslMode.REQUIRED;
      case "verifyca" -> SslMode.VERIFY_CA;
      case "verifyidentity", "verifyfull", "strict", "true", "1" -> SslMode.VERIFY_IDENTITY;
      default ->
          throw new IllegalArgumentException(
              "the option "
                  + name
                  + " has an unknown value. Write sslMode=DISABLED, PREFERRED, REQUIRED, VERIFY_CA"
                  + " or VERIFY_IDENTITY.");
    };
  }

  private static boolean isOn(String name, String value) {
    return switch (plain(value)) {
      case "true", "yes", "on", "1", "" -> true;
      case "false", "no", "off", "0" -> false;
      default ->
          throw new IllegalArgumentException("the option " + name + " must be true or false.");
    };
  }

  private static String plain(String word) {
    return word.toLowerCase(Locale.ROOT).replaceAll("[-_]", "");
  }
}
