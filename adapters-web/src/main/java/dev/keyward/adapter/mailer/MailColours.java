package dev.keyward.adapter.mailer;

/** The site's colour and that of text on it, as plain CSS colours. */
public record MailColours(String accent, String onAccent) {
  static final MailColours PLAIN = new MailColours("#000", "#fff");
}
