package dev.keyward.application.device;

import dev.keyward.application.testing.InMemoryDatabase;
import dev.keyward.application.testing.InMemoryTable;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.device.DeviceRequest;
import dev.keyward.domain.device.UserCode;
import java.time.Instant;
import java.util.Optional;

/** A fake that keeps the device request store's contract. */
public final class InMemoryDeviceRequestStore implements DeviceRequestStore {
  private final InMemoryTable<UserCode, DeviceRequest> rows;

  public InMemoryDeviceRequestStore(InMemoryDatabase database) {
    this.rows = database.table(DeviceRequest::userCode);
  }

  @Override
  public boolean add(DeviceRequest request) {
    return rows.addIfAbsent(request);
  }

  @Override
  public Optional<DeviceRequest> find(Bytes digest) {
    return rows.where(request -> request.digest().equals(digest)).findFirst();
  }

  @Override
  public Optional<DeviceRequest> find(UserCode code) {
    return rows.find(code);
  }

  @Override
  public void notePoll(Bytes digest, Instant at) {
    find(digest)
        .ifPresent(
            found -> rows.update(found.userCode(), stored -> with(stored, stored.state(), at)));
  }

  @Override
  public boolean decide(Bytes digest, DeviceRequest.State decision) {
    return find(digest)
        .filter(
            found ->
                rows.updateIf(
                    found.userCode(),
                    stored -> stored.state() == DeviceRequest.State.WAITING,
                    stored -> with(stored, decision, stored.polledAt())))
        .isPresent();
  }

  @Override
  public int removeLapsed(Instant cutoff, int limit) {
    return rows.removeWhere(
        rows.where(request -> request.expiresAt().isBefore(cutoff)).limit(limit).toList()
            ::contains);
  }

  private static DeviceRequest with(
      DeviceRequest request, DeviceRequest.State state, Instant polledAt) {
    return new DeviceRequest(
        request.digest(),
        request.userCode(),
        request.client(),
        request.scopes(),
        request.address(),
        state,
        polledAt,
        request.expiresAt());
  }
}
