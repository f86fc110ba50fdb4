package dev.keyward.adapter.mailer;

import dev.keyward.domain.common.KebabCase;
import dev.keyward.domain.common.PlainText;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import java.net.URI;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills the message bundle's texts for a mail. */
public final class MailTexts {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z]+)}");
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

  private final String siteName;
  private final URI siteUrl;
  private final UnaryOperator<String> messages;

  /** {@code messages} gives the bundle's text for a key. */
  public MailTexts(String siteName, URI siteUrl, UnaryOperator<String> messages) {
    this.siteName = siteName;
    this.siteUrl = siteUrl;
    this.messages = messages;
  }

  /** A header, so it is given nothing that a user wrote. */
  String subject(MailKind kind) {
    return oneLine(fill(kind, "subject", Map.of("site", siteName, "url", siteUrl.toString())));
  }

  String body(Mail mail) {
    return fill(
        mail.kind(),
        "body",
        Map.of(
            "site",
            siteName,
            "url",
            siteUrl.toString(),
            "link",
            mail.link().map(URI::toASCIIString).orElse(""),
            "detail",
            oneLine(mail.detail()),
            "email",
            mail.to().text()));
  }

  URI siteUrl() {
    return siteUrl;
  }

  static String oneLine(String text) {
    return CONTROLS.matcher(PlainText.inReadingOrder(text)).replaceAll(" ").strip();
  }

  /** One pass, so that a value which looks like a placeholder stays as it is. */
  private String fill(MailKind kind, String part, Map<String, String> values) {
    String key = "mail." + KebabCase.of(kind.name()) + "." + part;
    return PLACEHOLDER
        .matcher(messages.apply(key))
        .replaceAll(
            found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), found.group())));
  }
}
