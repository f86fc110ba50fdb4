package dev.keyward.adapter.store.challenge;

import dev.keyward.adapter.store.engine.SqlErrors;
import dev.keyward.adapter.store.transaction.Statements;
import dev.keyward.application.challenge.SpentChallengeStore;
import dev.keyward.domain.challenge.Challenge;
import jakarta.inject.Singleton;

/** The primary key picks the one winner, whichever nodes race. */
@Singleton
final class SqlSpentChallengeStore implements SpentChallengeStore {
  private static final String SPEND =
      "INSERT INTO spent_challenges (nonce, expires_at) VALUES (?, ?)";

  private final Statements statements;

  SqlSpentChallengeStore(Statements statements) {
    this.statements = statements;
  }

  @Override
  public boolean spend(Challenge challenge) {
    return SqlErrors.unlessDuplicate(
        () ->
            statements.insertOrHold(
                SPEND, challenge.nonce().toArray(), challenge.expiresAt().toEpochMilli()));
  }
}
