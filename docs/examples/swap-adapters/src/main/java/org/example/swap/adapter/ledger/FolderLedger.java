package org.example.swap.adapter.ledger;

import dev.keyward.application.challenge.SpentChallengeStore;
import dev.keyward.domain.challenge.Challenge;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * One empty file per spent challenge: creating a file is atomic, so exactly one caller wins. A file
 * may be deleted once it is older than {@link Challenge#LIFETIME}.
 */
public final class FolderLedger implements SpentChallengeStore {
  private final Path folder;

  public FolderLedger(Path folder) {
    this.folder = folder;
  }

  @Override
  public boolean spend(Challenge challenge) {
    String name = HexFormat.of().formatHex(challenge.nonce().toArray());
    try {
      Files.createFile(Files.createDirectories(folder).resolve(name));
      return true;
    } catch (FileAlreadyExistsException spent) {
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
