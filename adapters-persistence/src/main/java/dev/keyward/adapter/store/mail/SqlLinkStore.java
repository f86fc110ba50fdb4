package dev.keyward.adapter.store.mail;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.application.mail.LinkStore;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.mail.MailedLink;
import jakarta.inject.Singleton;
import java.util.Optional;

@Singleton
final class SqlLinkStore implements LinkStore {
  private final LinkRepository rows;

  SqlLinkStore(LinkRepository rows) {
    this.rows = rows;
  }

  @Override
  public void add(MailedLink link) {
    rows.insert(LinkRow.of(link));
  }

  @Override
  public Optional<MailedLink> find(Bytes digest) {
    return rows.findById(digest.toArray()).map(LinkRow::toLink);
  }

  @Override
  public boolean remove(Bytes digest) {
    return rows.deleteById(digest.toArray()) == 1;
  }

  @Override
  public void removeAllOf(AccountId account) {
    rows.deleteByAccountId(Columns.binary(account));
  }
}
