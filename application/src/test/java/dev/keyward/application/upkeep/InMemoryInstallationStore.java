package dev.keyward.application.upkeep;

import dev.keyward.domain.common.Bytes;
import java.util.Optional;

/** A fake that keeps the installation store's contract. */
public final class InMemoryInstallationStore implements InstallationStore {
  private Optional<Bytes> standing = Optional.empty();

  @Override
  public synchronized Bytes claim(Bytes mark) {
    standing = Optional.of(standing.orElse(mark));
    return standing.orElseThrow();
  }
}
