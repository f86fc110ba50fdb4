package dev.keyward.adapter.store.mysql;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.mysql.cj.conf.PropertyDefinition;
import com.mysql.cj.conf.PropertyDefinitions;
import com.mysql.cj.conf.PropertyKey;
import com.mysql.cj.exceptions.CJException;
import java.net.URL;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * {@code KEYWARD_DB_URL}, as a provider or another driver's manual spells it, in the terms of
 * Connector/J. That driver ignores every option that it does not know.
 */
final class MysqlUrl {
  static final String EXAMPLE = "jdbc:mysql://localhost:3306/keyward";

  private static final Pattern URL =
      Pattern.compile(
          "(?is)(?:jdbc:)?(?<scheme>mysql|mariadb):(?<place>[^?]*)(?:\\?(?<query>.*))?");
  private static final Pattern PLAIN_NAME = Pattern.compile("[\\w.-]{1,64}");

  /** Other values would garble text, or miscount the rows that a compare-and-set matched. */
  private static final Map<String, String> FIXED =
      Map.of("characterEncoding", "UTF-8", "useAffectedRows", "false");

  private final String address;
  private final Map<String, String> options = new HashMap<>(FIXED);
  private final List<String> warnings = new ArrayList<>();

  private MysqlUrl(String address) {
    this.address = address;
  }

  /** A fault's message names an option at most, and never quotes a value. */
  static MysqlUrl parse(String text) {
    Matcher parts = URL.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "must look like " + EXAMPLE + ". Unset it to use the embedded database.");
    }
    MysqlUrl url = new MysqlUrl("jdbc:mysql:" + parts.group("place"));
    MysqlTls tls = new MysqlTls(parts.group("scheme").equalsIgnoreCase("mariadb"));
    for (String option : Objects.requireNonNullElse(parts.group("query"), "").split("&", -1)) {
      String[] nameAndValue = option.split("=", 2);
      String name = decode(nameAndValue[0]);
      String value = nameAndValue.length == 2 ? decode(nameAndValue[1]) : "";
      if (!option.isEmpty() && !tls.take(name, value)) {
        url.take(name, value);
      }
    }
    tls.mode().ifPresent(mode -> url.options.put("sslMode", mode.name()));
    return url;
  }

  /** Without the options. It may hold a login. */
  String address() {
    return address;
  }

  Map<String, String> options() {
    return Map.copyOf(options);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void take(String name, String value) {
    PropertyKey known = PropertyKey.fromValue(name);
    if (known == null) {
      warnOfUnknown(name);
      // The driver hands it on to plug-ins, such as a cloud's socket factory.
      options.put(name, value);
    } else if (!FIXED.containsKey(known.getKeyName())) {
      requireValid(known, value);
      options.put(known.getKeyName(), value);
    } else if (!value.matches("(?i)utf-?8(mb4)?|false|no")) {
      warnings.add(
          "KEYWARD_DB_URL: the option %s is ignored, because Keyward needs %s. Remove it."
              .formatted(name, FIXED.get(known.getKeyName())));
    }
  }

  private static void requireValid(PropertyKey option, String value) {
    PropertyDefinition<?> definition = PropertyDefinitions.getPropertyDefinition(option);
    try {
      if (definition != null) {
        definition.parseObject(value, /* exceptionInterceptor= */ null);
      }
    } catch (CJException quotesTheValue) {
      throw new IllegalArgumentException(
          "the option " + option.getKeyName() + " has a value that Connector/J does not take.");
    }
  }

  private void warnOfUnknown(String name) {
    // After a password, the "name" may be the rest of a password that holds an "&".
    String option =
        options.containsKey("password") || !PLAIN_NAME.matcher(name).matches()
            ? "an option with an odd name, or after the password,"
            : "the option " + name;
    MysqlTls.refuseIfAboutTls(name, option);
    warnings.add(
        "KEYWARD_DB_URL: "
            + option
            + " is unknown to Connector/J. Remove it, unless a plug-in reads it.");
  }

  private static String decode(String text) {
    try {
      return URLDecoder.decode(text, UTF_8).strip();
    } catch (IllegalArgumentException quotesTheValue) {
      throw new IllegalArgumentException("has a stray % in an option. Write it as %25.");
    }
  }
}
