package dev.keyward.application.testing;

import dev.keyward.application.common.Sealer;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.ServerSecret;
import java.util.Optional;

/** Marks a secret with its context and the server's key instead of encrypting it. */
public final class FakeSealer implements Sealer {
  private final ServerSecret serverSecret;

  public FakeSealer(ServerSecret serverSecret) {
    this.serverSecret = serverSecret;
  }

  @Override
  public Bytes seal(Bytes secret, String context) {
    return Bytes.utf8(label(context) + "\n" + secret.toBase64Url());
  }

  @Override
  public Optional<Bytes> open(Bytes sealed, String context) {
    String[] parts = sealed.toUtf8().split("\n", 2);
    return parts[0].equals(label(context)) ? Bytes.fromBase64Url(parts[1]) : Optional.empty();
  }

  private String label(String context) {
    return serverSecret.derive(ServerSecret.SEALER).slice(0, 6).toBase64Url() + " " + context;
  }
}
