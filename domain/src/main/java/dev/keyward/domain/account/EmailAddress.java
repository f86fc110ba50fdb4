package dev.keyward.domain.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An address in one spelling. Two are equal when they differ only in how they were typed. */
public final class EmailAddress {
  private static final int MAX_BYTES = 254;
  private static final int MAX_LOCAL_BYTES = 64;
  private static final String ATOM = "[\\p{L}\\p{M}\\p{N}!#$%&'*+/=?^_`{|}~-]+";
  private static final Pattern LOCAL_PART = Pattern.compile(ATOM + "(\\." + ATOM + ")*");

  /** Spaces of any kind, and the invisible marks that come along when an address is pasted. */
  private static final Pattern PADDING =
      Pattern.compile("^[\\s\\p{Z}\\p{Cf}]+|[\\s\\p{Z}\\p{Cf}]+$");

  private static final Pattern PLAIN = Pattern.compile("[\\w.+-]+@[a-z0-9.-]+[a-z]");

  private final String localPart;
  private final String domain;
  private final String asciiDomain;

  private EmailAddress(String localPart, String domain, String asciiDomain) {
    this.localPart = localPart;
    this.domain = domain;
    this.asciiDomain = asciiDomain;
  }

  public static Outcome<EmailAddress> parse(String typed) {
    return Outcome.of(
        steps -> {
          steps.require(typed.length() <= 2 * MAX_BYTES, AccountRefusal.EMAIL_TOO_LONG);
          String text =
              Normalizer.normalize(PADDING.matcher(typed).replaceAll(""), Normalizer.Form.NFC);
          steps.require(!text.isEmpty(), AccountRefusal.EMAIL_MISSING);
          int at = text.lastIndexOf('@');
          steps.require(at > 0, AccountRefusal.EMAIL_INVALID);
          String localPart = text.substring(0, at);
          steps.require(byteLength(localPart) <= MAX_LOCAL_BYTES, AccountRefusal.EMAIL_TOO_LONG);
          steps.require(LOCAL_PART.matcher(localPart).matches(), AccountRefusal.EMAIL_INVALID);
          String domain = DomainName.tidy(text.substring(at + 1));
          String ascii = steps.take(DomainName.toAscii(domain), AccountRefusal.EMAIL_INVALID);
          EmailAddress address = new EmailAddress(localPart, domain, ascii);
          steps.require(
              byteLength(address.forDelivery()) <= MAX_BYTES
                  && address.text().length() <= MAX_BYTES,
              AccountRefusal.EMAIL_TOO_LONG);
          return address;
        });
  }

  /** For an address that is known to be valid, such as a stored one. */
  public static EmailAddress of(String text) {
    // Every request reads an account, and nearly every stored address needs no further work.
    if (PLAIN.matcher(text).matches()) {
      String domain = text.substring(text.indexOf('@') + 1);
      return new EmailAddress(text.substring(0, text.indexOf('@')), domain, domain);
    }
    return parse(text)
        .ifAccepted()
        .orElseThrow(() -> new IllegalArgumentException("Not an email address"));
  }

  /** As its owner wrote it, for display. */
  public String text() {
    return localPart + "@" + domain;
  }

  /** With the domain in ASCII, for SMTP. */
  public String forDelivery() {
    return localPart + "@" + asciiDomain;
  }

  /** What lookups compare: bytes, so that no database collation merges two addresses. */
  public Bytes key() {
    return Bytes.utf8(forDelivery().toLowerCase(Locale.ROOT));
  }

  public String asciiDomain() {
    return asciiDomain;
  }

  /**
   * Relays may pass mail for {@code user%host@relay} and {@code host!user@relay} on to the host.
   */
  boolean hasRoute() {
    return localPart.contains("%") || localPart.contains("!");
  }

  /**
   * RFC 2047 forbids encoded words in an address, yet some mail software decodes them, even broken
   * ones, and delivers to what comes out.
   */
  boolean hasEncodedWord() {
    return localPart.contains("=?");
  }

  /** How the keys of the addresses that begin with this text begin. */
  public static Bytes keyPrefix(String start) {
    return parse(start)
        .ifAccepted()
        .map(EmailAddress::key)
        .orElseGet(
            () ->
                Bytes.utf8(
                    Normalizer.normalize(start.strip(), Normalizer.Form.NFC)
                        .toLowerCase(Locale.ROOT)));
  }

  private static int byteLength(String text) {
    return text.getBytes(UTF_8).length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EmailAddress that && key().equals(that.key());
  }

  @Override
  public int hashCode() {
    return key().hashCode();
  }

  @Override
  public String toString() {
    return text();
  }
}
