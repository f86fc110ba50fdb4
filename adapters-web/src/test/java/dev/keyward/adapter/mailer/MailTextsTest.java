package dev.keyward.adapter.mailer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MailTextsTest {
  private static final EmailAddress OWNER = EmailAddress.of("owner@example.org");

  @ParameterizedTest
  @EnumSource
  void everyKindHasBothTextsWithKnownPlaceholders(MailKind kind) {
    assertThat(Mails.TEXTS.subject(Mail.notice(OWNER, kind, ""))).isNotBlank().doesNotContain("{");
    assertThat(Mails.TEXTS.body(Mail.withLink(OWNER, kind, Mails.LINK)))
        .isNotBlank()
        .doesNotContain("{");
  }

  @Test
  void aUsersTextIsNotExpandedAndStartsNoLine() {
    var texts = new MailTexts("Site", Mails.SITE, key -> "{email} it's {detail} {site}");
    var mail =
        new Mail(
            EmailAddress.of("{link}@example.org"),
            MailKind.CONFIRM_SIGN_UP,
            Optional.of(Mails.LINK),
            "{link} $1 \\\r\nnext");
    assertThat(texts.body(mail)).isEqualTo("{link}@example.org it's {link} $1 \\ next Site");
  }

  @Test
  void aUsersTextDoesNotReorderTheMail() {
    var texts = new MailTexts("Site", Mails.SITE, key -> "{detail} was removed");

    assertThat(texts.body(Mail.notice(OWNER, MailKind.ALREADY_REGISTERED, "👩\u200d💻\u202e")))
        .isEqualTo("👩\u200d💻 was removed");
  }

  @ParameterizedTest
  @EnumSource
  void everyKindHasHtmlThatLoadsNothing(MailKind kind) {
    assertThat(Mails.TEXTS.html(Mail.withLink(OWNER, kind, Mails.LINK)))
        .contains("Schlüssel")
        .doesNotContain("{", "src=", "url(", "<link");
  }

  @Test
  void inHtmlOnlyTheSitesOwnAddressesAreLinks() {
    var texts =
        new MailTexts(
            "<i>Site",
            Mails.SITE,
            key -> key.endsWith("body") ? "<b>{detail}\n\n{link}\n\nat {url}" : "{site}");
    String detail = "<a href='https://other.example'>https://other.example {link} {paragraphs}";

    String html = texts.html(new Mail(OWNER, MailKind.RECOVER, Optional.of(Mails.LINK), detail));

    assertThat(html)
        .contains("&lt;b&gt;", "&lt;a href=", "other.example {link} {paragraphs}")
        .doesNotContain("<i>", "<b>");
    assertThat(
            Pattern.compile("<a href=.([^\"]*)").matcher(html).results().map(link -> link.group(1)))
        .containsExactly(Mails.LINK.toString(), Mails.LINK.toString(), Mails.SITE.toString());
  }

  @Test
  void aSubjectIsOneLineWithoutUsersText() {
    var texts =
        new MailTexts("Site\r\nBcc: x", Mails.SITE, key -> "{site} {detail} {email} {link}");
    assertThat(texts.subject(Mail.notice(OWNER, MailKind.CONFIRM_SIGN_UP, "x")))
        .isEqualTo("Site Bcc: x {detail} {email} {link}");
  }
}
