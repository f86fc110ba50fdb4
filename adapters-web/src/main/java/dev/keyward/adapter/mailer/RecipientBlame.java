package dev.keyward.adapter.mailer;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells the replies to RCPT that clearly blame the recipient. Servers put off many refusals of the
 * sender, the login or the relay until then, with the same 550, and those the operator can cure.
 */
final class RecipientBlame {
  /** RFC 7504: the domain takes no mail. */
  private static final int NULL_MX = 556;

  private static final Set<Integer> ABOUT_A_MAILBOX = Set.of(501, 550, 551, 553, 554);

  /** RFC 3463 and RFC 7505: no such mailbox or domain, bad syntax, moved, null MX, disabled. */
  private static final Set<String> RECIPIENT_STATUSES =
      Set.of("5.1.1", "5.1.2", "5.1.3", "5.1.6", "5.1.10", "5.2.1");

  private static final Pattern STATUS = Pattern.compile("^\\d{3}[ -]#?(5\\.\\d+\\.\\d+)\\b");
  private static final Pattern ADDRESSES_AND_LINKS = Pattern.compile("\\S*(@|://)\\S*");
  private static final Pattern NO_SUCH_RECIPIENT =
      Pattern.compile(
          "(no such|unknown|invalid|nonexistent) (user|mailbox|recipient)"
              + "|(user|mailbox|recipient) (is )?(unknown|not found|does not exist|doesn't exist)");
  private static final Pattern SOMETHING_ELSE =
      Pattern.compile(
          "sender|\\bfrom\\b|relay(?! recipient table)|auth|log ?in|spf|dkim|dmarc|spam|block"
              + "|blacklist|policy|quota|limit|tls|helo");

  private RecipientBlame() {}

  static boolean isClear(int code, String reply) {
    String words = ADDRESSES_AND_LINKS.matcher(reply.toLowerCase(Locale.ROOT)).replaceAll(" ");
    if (code == NULL_MX) {
      return true;
    }
    if (!ABOUT_A_MAILBOX.contains(code) || SOMETHING_ELSE.matcher(words).find()) {
      return false;
    }
    Matcher status = STATUS.matcher(reply);
    boolean isSpecific = status.find() && !status.group(1).equals("5.0.0");
    return isSpecific
        ? RECIPIENT_STATUSES.contains(status.group(1))
        : NO_SUCH_RECIPIENT.matcher(words).find();
  }
}
