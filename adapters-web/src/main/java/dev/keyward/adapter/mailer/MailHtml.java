package dev.keyward.adapter.mailer;

import dev.keyward.domain.mail.MailKind;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lays a mail's plain text out as HTML. Only {link} and {url} become links, and nothing is loaded.
 * Mail programs drop stylesheets, so every style is inline.
 */
final class MailHtml {
  private static final String PAGE =
      """
      <!doctype html>
      <html lang="{lang}" dir="{dir}">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="format-detection" content="telephone=no, date=no, address=no, email=no, url=no">
      <title>{subject}</title>
      </head>
      <body style="margin:0;padding:24px 12px;background:#f4f5f8">
      <table role="presentation" lang="{lang}" dir="{dir}" align="center" width="100%" cellpadding="0" cellspacing="0" style="max-width:560px;table-layout:fixed;background:#fff;color:#1a1d26;font:16px/1.5 system-ui,Arial,sans-serif;overflow-wrap:anywhere">
      <tr><td style="padding:16px 24px;background:{accent};color:{onaccent};font-size:18px;font-weight:700">{site}</td></tr>
      <tr><td style="padding:24px 24px 8px">
      <h1 style="margin:0 0 16px;font-size:20px;line-height:1.3">{subject}</h1>
      {paragraphs}
      </td></tr>
      </table>
      </body>
      </html>
      """;

  private final MailTexts.Wording wording;
  private final Map<String, String> values;
  private final MailColours colours;

  MailHtml(MailTexts.Wording wording, Map<String, String> values, MailColours colours) {
    this.wording = wording;
    this.values = values;
    this.colours = colours;
  }

  String of(MailKind kind, String subject) {
    String paragraphs =
        Stream.of(wording.of(kind, "body").strip().split("\\n\\s*\\n", -1))
            .map(this::paragraph)
            .collect(Collectors.joining("\n"));
    return MailTexts.fill(
        PAGE,
        Map.of(
            "lang",
            wording.language().tag(),
            "dir",
            wording.language().direction(),
            "subject",
            escape(subject),
            "site",
            escaped("site"),
            "accent",
            escape(colours.accent()),
            "onaccent",
            escape(colours.onAccent()),
            "paragraphs",
            paragraphs));
  }

  /**
   * The button comes before the address, which stays visible so that it can be checked or copied.
   */
  private String paragraph(String text) {
    Map<String, String> markup =
        Map.of(
            "site",
            isolated("site"),
            "detail",
            isolated("detail"),
            "email",
            isolated("email"),
            "url",
            address("url"),
            "link",
            address("link"));
    String words = block(MailTexts.fill(escape(text.strip()).replace("\n", "<br>\n"), markup));
    if (!text.contains("{link}") || escaped("link").isEmpty()) {
      return words;
    }
    return text.strip().equals("{link}") ? button() + "\n" + words : words + "\n" + button();
  }

  private String button() {
    return block(
        "<a href=\"%s\" style=\"display:inline-block;padding:12px 20px;border-radius:8px;background:%s;color:%s;font-weight:600;text-decoration:none\">%s</a>"
            .formatted(
                escaped("link"),
                escape(colours.accent()),
                escape(colours.onAccent()),
                escape(wording.messages().apply("mail.button"))));
  }

  private String address(String name) {
    String url = escaped(name);
    return url.isEmpty()
        ? ""
        : "<a href=\"%s\" dir=\"ltr\" style=\"color:inherit\">%s</a>".formatted(url, url);
  }

  private String isolated(String name) {
    return "<span dir=\"auto\">" + escaped(name) + "</span>";
  }

  private String escaped(String name) {
    return escape(values.getOrDefault(name, ""));
  }

  private static String block(String html) {
    return "<p style=\"margin:0 0 16px\">" + html + "</p>";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
