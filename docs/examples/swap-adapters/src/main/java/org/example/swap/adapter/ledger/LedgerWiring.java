package org.example.swap.adapter.ledger;

import dev.keyward.application.challenge.SpentChallengeStore;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Primary;
import jakarta.inject.Singleton;
import java.nio.file.Path;

@Factory
final class LedgerWiring {
  @Primary
  @Singleton
  SpentChallengeStore spentChallenges() {
    return new FolderLedger(Path.of("ledger"));
  }
}
