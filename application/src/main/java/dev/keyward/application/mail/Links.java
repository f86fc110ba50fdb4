package dev.keyward.application.mail;

import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.Time;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.mail.LinkPurpose;
import dev.keyward.domain.mail.MailedLink;
import dev.keyward.domain.session.Browser;
import java.net.URI;
import java.util.List;
import java.util.Optional;

/** Issues single-use links and takes them back. */
public final class Links {
  private final LinkStore links;
  private final LinkAddresses addresses;
  private final Randomness randomness;
  private final Time time;

  public Links(LinkStore links, LinkAddresses addresses, Randomness randomness, Time time) {
    this.links = links;
    this.addresses = addresses;
    this.randomness = randomness;
    this.time = time;
  }

  public Token issue(LinkPurpose purpose, AccountId account, EmailAddress sentTo, Browser askedBy) {
    return issue(purpose, account, sentTo, askedBy.id());
  }

  /** A link that is tied to no browser. */
  public Token issue(LinkPurpose purpose, AccountId account, EmailAddress sentTo) {
    return issue(purpose, account, sentTo, randomness.token());
  }

  private Token issue(
      LinkPurpose purpose, AccountId account, EmailAddress sentTo, Token browserId) {
    Token token = randomness.token();
    links.add(MailedLink.issue(token, purpose, account, sentTo, browserId, time.now()));
    return token;
  }

  public URI address(LinkPurpose purpose, Token token) {
    return addresses.of(purpose, token);
  }

  /** Changes nothing, since mail scanners open links. */
  public Outcome<MailedLink> find(String code, LinkPurpose... purposes) {
    Optional<MailedLink> link =
        Token.parse(code)
            .map(Token::digest)
            .flatMap(links::find)
            .filter(found -> found.serves(List.of(purposes), time.now()));
    return Outcome.of(steps -> steps.take(link, AccountRefusal.LINK_INVALID));
  }

  public Outcome<MailedLink> spend(MailedLink link) {
    return links.remove(link.digest())
        ? Outcome.accepted(link)
        : Outcome.refused(AccountRefusal.LINK_INVALID);
  }
}
