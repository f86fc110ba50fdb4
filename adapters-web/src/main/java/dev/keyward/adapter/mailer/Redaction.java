package dev.keyward.adapter.mailer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A spam filter may quote the link, and a refusal the login, in what is then logged and shown. */
final class Redaction {
  /** The form in which AUTH sends a password or a token. */
  private static final Pattern BASE64 = Pattern.compile("[A-Za-z0-9+/]{8,}={0,2}");

  private static final String HIDDEN = "[secret]";

  private Redaction() {}

  /** One line, without the secrets, the link, or any value in the link's query. */
  static String of(String text, List<String> secrets, Optional<URI> link) {
    List<String> hidden =
        Stream.concat(link.stream().flatMap(Redaction::partsOf), secrets.stream())
            .filter(secret -> !secret.isEmpty())
            .toList();
    String plain = text;
    for (String secret : hidden) {
      plain = plain.replace(secret, HIDDEN);
    }
    return MailTexts.oneLine(
        BASE64
            .matcher(plain)
            .replaceAll(word -> encodesAny(word.group(), hidden) ? HIDDEN : word.group()));
  }

  private static boolean encodesAny(String word, List<String> secrets) {
    try {
      String decoded = new String(Base64.getDecoder().decode(word), UTF_8);
      return secrets.stream().anyMatch(decoded::contains);
    } catch (IllegalArgumentException notBase64) {
      return false;
    }
  }

  private static Stream<String> partsOf(URI link) {
    Stream<String> values =
        Stream.ofNullable(link.getRawQuery())
            .flatMap(Pattern.compile("&")::splitAsStream)
            .map(pair -> pair.substring(pair.indexOf('=') + 1));
    return Stream.concat(Stream.of(link.toASCIIString()), values);
  }
}
