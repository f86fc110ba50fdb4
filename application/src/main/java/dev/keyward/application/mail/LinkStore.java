package dev.keyward.application.mail;

import dev.keyward.application.common.Port;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.mail.MailedLink;
import java.util.Optional;

/** Where mailed links are kept, by the digest of their token. */
@Port(store = true)
public interface LinkStore {
  void add(MailedLink link);

  Optional<MailedLink> find(Bytes digest);

  /** True for exactly one caller per link, across all nodes. */
  boolean remove(Bytes digest);

  void removeAllOf(AccountId account);
}
