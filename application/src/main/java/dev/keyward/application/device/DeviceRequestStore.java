package dev.keyward.application.device;

import dev.keyward.application.common.Port;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.device.DeviceRequest;
import dev.keyward.domain.device.UserCode;
import java.time.Instant;
import java.util.Optional;

/** The requests of the device flow. It needs no client rows. */
@Port(store = true)
public interface DeviceRequestStore {
  /** False, with nothing stored, when its user code is in use. */
  boolean add(DeviceRequest request);

  Optional<DeviceRequest> find(Bytes digest);

  Optional<DeviceRequest> find(UserCode code);

  void notePoll(Bytes digest, Instant at);

  /** Only if it is still waiting. True for one caller, across all nodes. */
  boolean decide(Bytes digest, DeviceRequest.State decision);

  /** Removes up to so many that expired before the cutoff, and returns their number. */
  int removeLapsed(Instant cutoff, int limit);
}
