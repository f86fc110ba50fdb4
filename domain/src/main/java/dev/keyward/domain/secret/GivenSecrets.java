package dev.keyward.domain.secret;

import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.ServerSecret;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The secrets that the operator has given this process.
 *
 * @param earlier those that the data may still be under, until it is moved to the wanted one
 */
public record GivenSecrets(ServerSecret wanted, List<ServerSecret> earlier) {
  public GivenSecrets {
    earlier = List.copyOf(earlier);
  }

  /** The wanted one first. */
  public Stream<ServerSecret> all() {
    return Stream.concat(Stream.of(wanted), earlier.stream());
  }

  public Optional<ServerSecret> withMark(Bytes mark) {
    return all().filter(secret -> secret.mark().equals(mark)).findFirst();
  }

  public SecretState stateOf(Bytes mark, boolean rotationIsFinished) {
    if (wanted.mark().equals(mark)) {
      return rotationIsFinished ? SecretState.MATCHES : SecretState.ROTATION_CUT_OFF;
    }
    return withMark(mark).isPresent() ? SecretState.AWAITS_ROTATION : SecretState.UNKNOWN;
  }
}
