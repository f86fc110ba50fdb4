package dev.keyward.adapter.store.forwardauth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.adapter.store.jdbc.Columns;
import dev.keyward.domain.account.Audience;
import dev.keyward.domain.forwardauth.GuardedHost;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;

@MappedEntity("guarded_hosts")
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared or shared.
record HostRow(@Id byte[] id, boolean allowsHttp, String groupNames) {
  static HostRow of(GuardedHost host) {
    return new HostRow(
        host.name().getBytes(UTF_8), host.allowsHttp(), Columns.text(host.audience().groups()));
  }

  GuardedHost toHost() {
    return new GuardedHost(
        new String(id, UTF_8), allowsHttp, new Audience(Columns.groups(groupNames)));
  }
}
