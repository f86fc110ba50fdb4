package dev.keyward.adapter.mailer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.application.mail.Mailer;
import dev.keyward.application.mail.Mailer.Attempt;
import dev.keyward.application.mail.Mailer.Delivery;
import dev.keyward.domain.mail.Mail;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import java.net.URI;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends mail as text and HTML, over one connection each. */
public final class SmtpMailer implements Mailer {
  private static final Logger LOG = LoggerFactory.getLogger(SmtpMailer.class);

  private final SmtpServer server;
  private final InternetAddress from;
  private final MailTexts texts;
  private final SmtpConnector connector;
  private final AtomicReference<String> loggedFlaw = new AtomicReference<>("");

  /** What came of greeting the server. A flaw is something that need not stop mail. */
  public record Greeting(boolean succeeded, String failureOrFlaw) {}

  public SmtpMailer(SmtpAccess access, String from, MailTexts texts) {
    this.server = access.server();
    this.from = Sender.parse(from);
    this.texts = texts;
    this.connector = new SmtpConnector(access, this.from.getAddress(), texts.siteUrl());
  }

  /**
   * Gives back a valid {@code KEYWARD_MAIL_FROM}, without the spaces around it.
   *
   * @throws IllegalArgumentException with one line that names the fault and the cure
   */
  public static String checkSender(String from) {
    Sender.parse(from);
    return from.strip();
  }

  /** Connects, logs in and names the sender, and sends nothing. */
  public Greeting greet() {
    try (SmtpConnector.Line line = connector.open(from.getAddress())) {
      SMTPTransport transport = line.transport();
      if (transport.simpleCommand("MAIL FROM:<" + from.getAddress() + ">") / 100 == 2) {
        return new Greeting(true, line.flaw());
      }
      String refusal = "The server takes no mail from " + from.getAddress() + ": ";
      return new Greeting(
          false,
          refusal + answer(transport.getLastServerResponse(), line.flaw(), Optional.empty()));
    } catch (MessagingException | RuntimeException e) {
      return new Greeting(false, answer(new SmtpFailure(e).describe(), "", Optional.empty()));
    }
  }

  @Override
  public Delivery send(Mail mail) {
    return attempt(mail).delivery();
  }

  @Override
  public Attempt attempt(Mail mail) {
    String flaw = "";
    try (SmtpConnector.Line line = connector.open(mail.to().forDelivery())) {
      flaw = line.flaw();
      if (!loggedFlaw.getAndSet(flaw).equals(flaw) && !flaw.isEmpty()) {
        LOG.warn("Mail through {}:{}: {}", server.host(), server.port(), flaw);
      }
      return new Attempt(Delivery.SENT, answer(deliver(line, mail), flaw, mail.link()));
    } catch (MessagingException | RuntimeException e) {
      SmtpFailure failure = new SmtpFailure(e);
      Delivery delivery = failure.recipientRefusedForGood() ? Delivery.REJECTED : Delivery.DEFERRED;
      String answer = answer(failure.describe(), flaw, mail.link());
      LOG.warn(
          "{} mail through {}:{} was {}: {}",
          mail.kind(),
          server.host(),
          server.port(),
          delivery,
          answer);
      return new Attempt(delivery, answer);
    }
  }

  private String deliver(SmtpConnector.Line line, Mail mail) throws MessagingException {
    SMTPTransport transport = line.transport();
    if (!Sender.isAscii(mail.to().forDelivery()) && !transport.supportsExtension("SMTPUTF8")) {
      throw new MessagingException(
          "The recipient's address needs SMTPUTF8, which the server lacks");
    }
    MimeMessage message = compose(line.session(), mail);
    transport.sendMessage(message, message.getAllRecipients());
    return transport.getLastServerResponse();
  }

  private String answer(String words, String flaw, Optional<URI> link) {
    return Redaction.of(words, connector.secrets(), link) + (flaw.isEmpty() ? "" : "; " + flaw);
  }

  private MimeMessage compose(Session session, Mail mail) throws MessagingException {
    InternetAddress to = new InternetAddress();
    to.setAddress(mail.to().forDelivery());
    MimeMessage message = new MimeMessage(session);
    message.setFrom(from);
    message.setRecipient(Message.RecipientType.TO, to);
    message.setSubject(texts.subject(mail), UTF_8.name());
    message.setHeader("Auto-Submitted", "auto-generated");
    message.setContent(
        new MimeMultipart(
            "alternative", part(texts.body(mail), "plain"), part(texts.html(mail), "html")));
    message.setHeader("Content-Language", texts.language(mail).tag());
    message.saveChanges();
    return message;
  }

  private static MimeBodyPart part(String text, String subtype) throws MessagingException {
    MimeBodyPart part = new MimeBodyPart();
    part.setText(text, UTF_8.name(), subtype);
    return part;
  }
}
