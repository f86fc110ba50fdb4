package dev.keyward.application.session;

import dev.keyward.application.common.Transactions;
import dev.keyward.application.mail.Outbox;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.MacKey;
import dev.keyward.domain.common.ServerSecret;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import dev.keyward.domain.session.Browser;
import dev.keyward.domain.session.SignInMethod;
import java.util.List;
import java.util.function.Supplier;

/**
 * Tells an owner of a login by password or outside provider from a browser that their account has
 * not used. The browser keeps the evidence, as a mark that opens nothing, so that a passkey sign-in
 * stores no more than it must.
 */
public final class KnownBrowsers {
  private static final int MARK_LENGTH = 12;

  private final MacKey key;
  private final Outbox outbox;
  private final Transactions transactions;

  public KnownBrowsers(ServerSecret secret, Outbox outbox, Transactions transactions) {
    this.key = secret.macKey("known browser");
    this.outbox = outbox;
    this.transactions = transactions;
  }

  /** For the browser to keep after any sign-in. It does not show whose it is. */
  public Bytes markFor(AccountId account, Browser browser) {
    return key.tag(Bytes.utf8(account.toString()), browser.id().bytes()).slice(0, MARK_LENGTH);
  }

  /**
   * A recovery has a notice of its own.
   *
   * @param marks those that the browser came with
   * @param description the browser, in words for the owner
   */
  public void noticeIfNew(
      SignedIn user, Browser browser, List<Bytes> marks, Supplier<String> description) {
    SignInMethod method = user.session().method();
    if ((method.usedPassword() || method.usedOutsideLogin())
        && !marks.contains(markFor(user.id(), browser))) {
      Mail notice =
          Mail.notice(
              user.account().email(),
              method.usedPassword() ? MailKind.NEW_BROWSER : MailKind.NEW_BROWSER_OUTSIDE,
              description.get());
      transactions.perform(() -> outbox.queue(notice));
    }
  }
}
