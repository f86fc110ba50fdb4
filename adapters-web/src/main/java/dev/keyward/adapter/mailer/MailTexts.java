package dev.keyward.adapter.mailer;

import dev.keyward.domain.common.KebabCase;
import dev.keyward.domain.common.PlainText;
import dev.keyward.domain.language.Language;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills the message bundle's texts for a mail, in its recipient's language. */
public final class MailTexts {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z]+)}");

  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

  /** The language that a mail is written in, and its text for each key. */
  public record Wording(Language language, UnaryOperator<String> messages) {
    String of(MailKind kind, String part) {
      return messages.apply("mail." + KebabCase.of(kind.name()) + "." + part);
    }
  }

  private final String siteName;
  private final URI siteUrl;
  private final MailColours colours;
  private final Function<Optional<Language>, Wording> wordings;

  public MailTexts(
      String siteName,
      URI siteUrl,
      MailColours colours,
      Function<Optional<Language>, Wording> wordings) {
    this.siteName = siteName;
    this.siteUrl = siteUrl;
    this.colours = colours;
    this.wordings = wordings;
  }

  /** In English alone: {@code messages} gives the bundle's text for a key. */
  public MailTexts(String siteName, URI siteUrl, UnaryOperator<String> messages) {
    this(siteName, siteUrl, MailColours.PLAIN, wanted -> new Wording(Language.ENGLISH, messages));
  }

  Language language(Mail mail) {
    return wording(mail).language();
  }

  /** A header, so it is given nothing that a user wrote. */
  String subject(Mail mail) {
    return oneLine(
        fill(
            wording(mail).of(mail.kind(), "subject"),
            Map.of("site", siteName, "url", siteUrl.toString())));
  }

  String body(Mail mail) {
    Map<String, String> values = new HashMap<>(values(mail));
    List.of("detail", "email")
        .forEach(
            name -> values.computeIfPresent(name, (same, value) -> language(mail).isolate(value)));
    return fill(wording(mail).of(mail.kind(), "body"), values);
  }

  String html(Mail mail) {
    return new MailHtml(wording(mail), values(mail), colours).of(mail.kind(), subject(mail));
  }

  URI siteUrl() {
    return siteUrl;
  }

  static String oneLine(String text) {
    return CONTROLS.matcher(PlainText.inReadingOrder(text)).replaceAll(" ").strip();
  }

  private Wording wording(Mail mail) {
    return wordings.apply(mail.language());
  }

  private Map<String, String> values(Mail mail) {
    return Map.of(
        "site",
        siteName,
        "url",
        siteUrl.toString(),
        "link",
        mail.link().map(URI::toASCIIString).orElse(""),
        "detail",
        oneLine(mail.detail()),
        "email",
        mail.to().text());
  }

  /** One pass, so that a value which looks like a placeholder stays as it is. */
  static String fill(String text, Map<String, String> values) {
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), found.group())));
  }
}
