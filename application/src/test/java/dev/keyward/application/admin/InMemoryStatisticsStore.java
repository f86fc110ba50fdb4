package dev.keyward.application.admin;

import dev.keyward.application.testing.Stores;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.admin.Adoption;
import dev.keyward.domain.admin.SignInCount;
import dev.keyward.domain.audit.AuditFilter;
import dev.keyward.domain.audit.EventKind;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.session.SignInMethod;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A fake that counts what the other stores hold. */
public final class InMemoryStatisticsStore implements StatisticsStore {
  private final Stores stores;

  public InMemoryStatisticsStore(Stores stores) {
    this.stores = stores;
  }

  @Override
  public Adoption adoption() {
    List<Account> users =
        stores.accounts().startingWith(Bytes.EMPTY, 0, Integer.MAX_VALUE).stream()
            .filter(Account::established)
            .toList();
    return new Adoption(
        users.size(),
        users.stream()
            .filter(
                user ->
                    stores.passkeys().ownedBy(user.id()).stream().anyMatch(Passkey::signsInAlone))
            .count(),
        users.stream().filter(user -> user.password().isEmpty()).count());
  }

  @Override
  public List<SignInCount> signInsSince(Instant since) {
    return stores
        .audit()
        .matching(
            new AuditFilter(Optional.empty(), Optional.of(EventKind.SIGNED_IN)),
            0,
            Integer.MAX_VALUE)
        .stream()
        .filter(event -> !event.at().isBefore(since))
        .collect(
            Collectors.groupingBy(
                event -> Map.entry(LocalDate.ofInstant(event.at(), ZoneOffset.UTC), event.detail()),
                Collectors.counting()))
        .entrySet()
        .stream()
        .map(
            group ->
                new SignInCount(
                    group.getKey().getKey(),
                    SignInMethod.valueOf(group.getKey().getValue()),
                    group.getValue()))
        .toList();
  }
}
