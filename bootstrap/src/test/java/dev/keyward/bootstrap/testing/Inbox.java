package dev.keyward.bootstrap.testing;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A real SMTP server on loopback, and what it has received. */
public final class Inbox implements AutoCloseable {
  private static final Pattern LINK = Pattern.compile("https?://\\S+code=\\S+");

  private final int port = Server.freePort();
  private final GreenMail smtp = new GreenMail(new ServerSetup(port, "127.0.0.1", "smtp"));

  public Inbox start() {
    smtp.start();
    return this;
  }

  public Map<String, String> settings() {
    return Map.of(
        "KEYWARD_SMTP_URL", "smtp://127.0.0.1:" + port, "KEYWARD_MAIL_FROM", "login@example.org");
  }

  /** Subject and body of each mail to the address, oldest first. */
  public List<String> to(String address) {
    return Arrays.stream(smtp.getReceivedMessages())
        .map(Inbox::text)
        .filter(text -> text.startsWith(address + "\n"))
        .toList();
  }

  /** Waits for a mail that holds the words, and returns the latest such. */
  public String await(String address, String words) {
    return Eventually.get(
        "mail with \"" + words + "\" arrives",
        () ->
            to(address).stream()
                .filter(text -> text.contains(words))
                .reduce((first, last) -> last));
  }

  public String awaitLink(String address, String path) {
    return LINK.matcher(await(address, path)).results().findFirst().orElseThrow().group();
  }

  /** The HTML of the latest mail to the address. */
  public String html(String address) throws IOException, MessagingException {
    await(address, "");
    return part(
        Arrays.stream(smtp.getReceivedMessages())
            .filter(message -> text(message).startsWith(address + "\n"))
            .reduce((first, last) -> last)
            .orElseThrow(),
        1);
  }

  /** The text comes first, and the HTML second. The last release sends text alone. */
  private static String part(MimeMessage message, int index)
      throws IOException, MessagingException {
    Object content = message.getContent();
    return (String)
        (content instanceof Multipart parts ? parts.getBodyPart(index).getContent() : content);
  }

  private static String text(MimeMessage message) {
    try {
      return message.getAllRecipients()[0] + "\n" + message.getSubject() + "\n" + part(message, 0);
    } catch (IOException | MessagingException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    smtp.stop();
  }
}
