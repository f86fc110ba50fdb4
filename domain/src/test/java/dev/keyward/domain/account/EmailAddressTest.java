package dev.keyward.domain.account;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import java.net.IDN;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EmailAddressTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "owner@example.org|Owner@EXAMPLE.org",
        "owner@example.org|  owner@example.org\t",
        "owner@example.org|\u00a0owner@example.org\u200b",
        "owner@example.org|owner@example.org.",
        "owner+news@example.org|Owner+News@example.org",
        "owner@bücher.example|owner@xn--bcher-kva.example",
        "owner@bücher.example|owner@BU\u0308CHER.example",
        "owner@faß.example|owner@xn--fa-hia.example",
        "owner@βόλος.example|owner@xn--nxasmm1c.example",
        "owner@例え.example|owner@例え。example",
        "é@example.org|E\u0301@example.org"
      })
  void spellingsOfOneAddressAreEqual(String one, String other) {
    assertThat(EmailAddress.of(other)).isEqualTo(EmailAddress.of(one));
  }

  @ParameterizedTest
  @CsvSource({
    "resume@example.org,résumé@example.org",
    "owner@example.org,owner+news@example.org",
    "ow.ner@example.org,owner@example.org",
    "strasse@example.org,straße@example.org",
    "owner@fass.example,owner@faß.example",
    "owner@bucher.example,owner@bücher.example"
  })
  void differentAddressesStayApart(String one, String other) {
    assertThat(EmailAddress.of(other).key()).isNotEqualTo(EmailAddress.of(one).key());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "owner",
        "@example.org",
        "owner@",
        "a@b@example.org",
        "ow ner@example.org",
        "owner@exa mple.org",
        "owner@example..org",
        ".owner@example.org",
        "owner@-example.org",
        "owner@example.org\r\nBcc: x@example.org",
        "<owner@example.org>",
        "a,b@example.org",
        "own\u0000er@example.org",
        "own\ud800er@example.org"
      })
  void refusesWhatIsNoAddress(String typed) {
    assertThat(EmailAddress.parse(typed)).isEqualTo(Outcome.refused(AccountRefusal.EMAIL_INVALID));
  }

  @Test
  void namesTheCauseWhenEmptyOrTooLong() {
    assertThat(EmailAddress.parse(" ")).isEqualTo(Outcome.refused(AccountRefusal.EMAIL_MISSING));
    assertThat(EmailAddress.parse("a".repeat(65) + "@example.org"))
        .isEqualTo(Outcome.refused(AccountRefusal.EMAIL_TOO_LONG));
    assertThat(EmailAddress.parse("a@" + "abcdefghi.".repeat(25) + "org"))
        .isEqualTo(Outcome.refused(AccountRefusal.EMAIL_TOO_LONG));
  }

  @Test
  void keepsTheOwnersSpellingAndDeliversInAscii() {
    EmailAddress address = EmailAddress.of(" Owner@Bücher.Example ");

    assertThat(address.text()).isEqualTo("Owner@bücher.example");
    assertThat(address.forDelivery()).isEqualTo("Owner@xn--bcher-kva.example");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bücher", "пример", "例え", "münchen-süd", "ελλάδα", "mañana-ü-ñ"})
  void punycodeAgreesWithTheJdk(String label) {
    assertThat("xn--" + Punycode.encode(label)).isEqualTo(IDN.toASCII(label));
  }

  @Test
  void endlessPaddingIsRefusedBeforeItIsRead() {
    assertThat(EmailAddress.parse(" ".repeat(495) + "a@example.org").ifAccepted()).isPresent();
    assertThat(
            EmailAddress.parse(" ".repeat(496) + "a@example.org").ifRefused().map(Refusal::reason))
        .contains(AccountRefusal.EMAIL_TOO_LONG);
  }
}
