package dev.keyward.application.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.keyward.application.mail.Mailer.Attempt;
import dev.keyward.application.mail.Mailer.Delivery;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import java.net.URI;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What every {@link Mailer} does. The wording is its own. */
public interface MailerContract {
  /** The link in the mails of these tests, for a destination that is to quote it. */
  URI LINK =
      URI.create(
          "https://login.example.org/Account/ConfirmEmail?code=q-Zr_8Kx0VbT3mWc-9Lh_YdN5sFa2JpE7uGi4RoB1tA");

  /** A mailer whose destination works, and is empty when a test starts. */
  Mailer mailer();

  /** The text of each message that has arrived for this recipient, as they would read it. */
  List<String> receivedBy(EmailAddress recipient) throws Exception;

  /**
   * By name, a mailer for each way in which the destination can fail for a while. It may be out of
   * reach, or refuse with words that quote {@link #LINK}.
   */
  Map<String, Mailer> failingMailers();

  @Test
  default void everyKindReachesItsRecipientOnce() throws Exception {
    for (MailKind kind : MailKind.values()) {
      EmailAddress to = StoreSamples.address();
      Mail mail =
          kindsWithALink().contains(kind)
              ? Mail.withLink(to, kind, LINK)
              : Mail.notice(to, kind, "");

      assertThat(mailer().attempt(mail).delivery()).as("%s", kind).isEqualTo(Delivery.SENT);
      assertThat(receivedBy(to)).as("%s", kind).hasSize(1);
    }
  }

  @Test
  default void aLinkArrivesWhole() throws Exception {
    for (MailKind kind : kindsWithALink()) {
      EmailAddress to = StoreSamples.address();

      assertThat(mailer().send(Mail.withLink(to, kind, LINK))).isEqualTo(Delivery.SENT);
      assertThat(receivedBy(to))
          .as("%s", kind)
          .singleElement()
          .asString()
          .contains(LINK.toString());
    }
  }

  @Test
  default void aLinkDoesNotStrayIntoTheNextMail() throws Exception {
    Mailer mailer = mailer();
    EmailAddress other = StoreSamples.address();

    mailer.send(recovery());
    mailer.send(Mail.notice(other, MailKind.PASSKEY_ADDED, ""));

    assertThat(receivedBy(other)).singleElement().asString().doesNotContain(token());
  }

  @Test
  default void unusualAddressesAreReached() throws Exception {
    for (String address :
        List.of("o'brien+tag@example.org", "{link}$1@example.org", "owner@bücher.example")) {
      EmailAddress to = EmailAddress.of(address);

      mailer().send(Mail.withLink(to, MailKind.CONFIRM_SIGN_UP, LINK));

      assertThat(receivedBy(to)).as(address).singleElement().asString().contains(LINK.toString());
    }
  }

  /** A mailer may leave the detail out. */
  @Test
  default void aUsersTextIsNotExpandedAndStartsNoLine() throws Exception {
    String asTyped = "Zoë's {link} ${site} {{url}} %s $1 \\ <b>key</b>";
    EmailAddress stranger = EmailAddress.of("stranger@example.org");
    for (MailKind kind : EnumSet.complementOf(kindsWithALink())) {
      EmailAddress to = StoreSamples.address();

      mailer().send(Mail.notice(to, kind, asTyped + "\r\nBcc: " + stranger.text()));

      assertThat(receivedBy(to))
          .as("%s", kind)
          .singleElement()
          .asString()
          .doesNotContain("\nBcc:")
          .satisfiesAnyOf(
              text -> assertThat(text).contains(asTyped),
              text -> assertThat(text).doesNotContain("Zoë", "key</b>"));
    }
    assertThat(receivedBy(stranger)).isEmpty();
  }

  @Test
  default void theAnswerToASentMailIsFitForOperators() {
    assertFitForOperators(mailer().attempt(recovery()));
  }

  /** An exception would hold up the mail behind it, and a rejection would lose this one. */
  @TestFactory
  default Stream<DynamicTest> aFailureIsDeferredWithAnAnswerFitForOperators() {
    return failingMailers().entrySet().stream()
        .map(failing -> dynamicTest(failing.getKey(), () -> assertDefers(failing.getValue())));
  }

  private static void assertDefers(Mailer mailer) {
    Attempt attempt = mailer.attempt(recovery());

    assertThat(attempt.delivery()).isEqualTo(Delivery.DEFERRED);
    assertFitForOperators(attempt);
    assertThat(mailer.send(recovery())).isEqualTo(Delivery.DEFERRED);
  }

  /** Answers are stored and shown, and a link opens its account. */
  private static void assertFitForOperators(Attempt attempt) {
    assertThat(attempt.answer()).doesNotContain(token(), "\n", "\r");
  }

  private static EnumSet<MailKind> kindsWithALink() {
    return EnumSet.of(MailKind.CONFIRM_SIGN_UP, MailKind.CONFIRM_NEW_EMAIL, MailKind.RECOVER);
  }

  private static Mail recovery() {
    return Mail.withLink(StoreSamples.address(), MailKind.RECOVER, LINK);
  }

  private static String token() {
    return LINK.getQuery().substring("code=".length());
  }
}
