package dev.keyward.application.purge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.lineage.LineageStore;
import dev.keyward.application.testing.InMemoryStores;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.device.DeviceRequest;
import dev.keyward.domain.device.UserCode;
import dev.keyward.domain.grant.ServiceToken;
import dev.keyward.domain.lineage.Lineage;
import dev.keyward.domain.lineage.Origin;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.upkeep.Perishable;
import dev.keyward.domain.upkeep.Retention;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PurgeTest {
  private static final Instant NOW = Instant.parse("2030-01-31T12:00:00Z");
  private final Map<Perishable, Integer> lapsed = new EnumMap<>(Perishable.class);
  private final Map<Perishable, Instant> cutoffs = new EnumMap<>(Perishable.class);
  private final List<Integer> batches = new ArrayList<>();
  private final InMemoryStores stores = new InMemoryStores();
  private final LineageStore lineage = stores.lineage();
  private final Purge purge =
      new Purge(
          this::remove,
          new Retention(Duration.ofDays(30)),
          new InMemoryStores().transactions(),
          () -> NOW,
          lineage,
          stores.serviceTokens(),
          stores.deviceRequests());

  @Test
  void lapsedServiceTokensAndDeviceRequestsGoToo() {
    ClientId app = new ClientId("app");
    Instant longAgo = NOW.minus(Duration.ofDays(2));
    Token code = new Token(StoreSamples.bytes(32));
    stores
        .serviceTokens()
        .add(new ServiceToken(code.digest(), app, code.digest(), List.of(), longAgo));
    stores
        .deviceRequests()
        .add(DeviceRequest.begin(code, new UserCode("BCDFGHJK"), app, Set.of(), "", longAgo));

    purge.run();

    assertThat(stores.serviceTokens().find(code.digest())).isEmpty();
    assertThat(stores.deviceRequests().find(code.digest())).isEmpty();
  }

  @Test
  void goesOnUntilABatchIsShort() {
    lapsed.put(Perishable.SESSIONS, 1001);
    purge.run();
    assertThat(batches).filteredOn(size -> size > 0).containsExactly(500, 500, 1);
    assertThat(batches).hasSize(Perishable.values().length + 2);
  }

  @Test
  void aBacklogOfOneKindLeavesTimeForTheOthers() {
    lapsed.put(Perishable.SPENT_CHALLENGES, 1_000_000);
    lapsed.put(Perishable.AUDIT_EVENTS, 1);
    purge.run();
    assertThat(lapsed.get(Perishable.SPENT_CHALLENGES)).isBetween(1, 999_999);
    assertThat(lapsed.get(Perishable.AUDIT_EVENTS)).isZero();
  }

  @Test
  void eachKindHasItsRetention() {
    purge.run();
    assertThat(cutoffs)
        .containsOnlyKeys(Perishable.values())
        .containsEntry(Perishable.SPENT_CHALLENGES, Instant.parse("2030-01-31T11:50:00Z"))
        .containsEntry(Perishable.UNCONFIRMED_ACCOUNTS, Instant.parse("2030-01-29T12:00:00Z"))
        .containsEntry(Perishable.AUDIT_EVENTS, Instant.parse("2030-01-01T12:00:00Z"));
  }

  @Test
  void lineageGoesTenMinutesAfterItsSubjectHasLapsed() {
    AccountId account = StoreSamples.accountId();
    Lineage lapsed =
        Lineage.lapsing(
            account, Ref.link(Bytes.utf8("a")), Origin.UNKNOWN, NOW, NOW.minusSeconds(601));
    Lineage recent =
        Lineage.lapsing(
            account, Ref.link(Bytes.utf8("b")), Origin.UNKNOWN, NOW, NOW.minusSeconds(599));
    lineage.save(lapsed);
    lineage.save(recent);

    purge.run();

    assertThat(lineage.of(account, Ref.Kind.LINK)).containsExactly(recent);
  }

  private int remove(Perishable kind, Instant cutoff, int limit) {
    int removed = Math.min(limit, lapsed.getOrDefault(kind, 0));
    lapsed.merge(kind, -removed, Integer::sum);
    cutoffs.put(kind, cutoff);
    batches.add(removed);
    return removed;
  }
}
