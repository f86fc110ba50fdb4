package dev.keyward.application.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.Races;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.device.DeviceRequest;
import dev.keyward.domain.device.UserCode;
import dev.keyward.domain.grant.Scope;
import java.time.Instant;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every {@link DeviceRequestStore} does. Its clients are stored nowhere. */
public interface DeviceRequestStoreContract {
  DeviceRequestStore deviceRequests();

  private static DeviceRequest request(UserCode code, Instant now) {
    return DeviceRequest.begin(
        new Token(StoreSamples.bytes(32)),
        code,
        new ClientId("an app"),
        Set.of(Scope.values()),
        "2001:db8::1",
        now);
  }

  private DeviceRequest storedRequest(Instant now) {
    DeviceRequest request = request(UserCode.of(StoreSamples.bytes(UserCode.RANDOM_BYTES)), now);
    assertThat(deviceRequests().add(request)).isTrue();
    return request;
  }

  @Test
  default void findsARequestByEitherCodeAndGivesNoUserCodeTwice() {
    DeviceRequest request = storedRequest(StoreSamples.NOW);
    DeviceRequest rival = request(request.userCode(), StoreSamples.NOW);

    assertThat(deviceRequests().add(rival)).isFalse();
    assertThat(deviceRequests().find(request.digest())).contains(request);
    assertThat(deviceRequests().find(request.userCode())).contains(request);
    assertThat(deviceRequests().find(rival.digest())).isEmpty();
  }

  @Test
  default void oneOfManyDecidesAndALatePollDoesNotUndoIt() {
    Bytes digest = storedRequest(StoreSamples.NOW).digest();

    assertThat(Races.winners(() -> deviceRequests().decide(digest, DeviceRequest.State.DENIED)))
        .isOne();
    assertThat(deviceRequests().decide(digest, DeviceRequest.State.APPROVED)).isFalse();
    deviceRequests().notePoll(digest, StoreSamples.NOW);

    assertThat(deviceRequests().find(digest).orElseThrow())
        .extracting(DeviceRequest::state, DeviceRequest::polledAt)
        .containsExactly(DeviceRequest.State.DENIED, StoreSamples.NOW);
  }

  @Test
  default void removesLapsedRequestsInBatches() {
    DeviceRequest live = storedRequest(Instant.ofEpochMilli(1));
    IntStream.range(0, 3).forEach(i -> storedRequest(Instant.EPOCH));

    assertThat(deviceRequests().removeLapsed(live.expiresAt(), 2)).isEqualTo(2);
    assertThat(deviceRequests().removeLapsed(live.expiresAt(), 2)).isOne();
    assertThat(deviceRequests().find(live.digest())).contains(live);
  }
}
