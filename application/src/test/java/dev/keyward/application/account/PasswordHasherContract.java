package dev.keyward.application.account;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.Races;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.PasswordHash;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What every {@link PasswordHasher} does. That all refusals take equally long is not tested. */
public interface PasswordHasherContract {
  PasswordHasher hasher();

  @Test
  default void aHashOpensToItsPasswordAlone() {
    Optional<PasswordHash> hash = hashOf("correct horse battery");

    assertThat(matches("correct horse battery", hash)).isTrue();
    assertThat(
            List.of(
                "Correct horse battery",
                "correct horse battery ",
                "correct horse batter",
                "correct horse battery\0x",
                hash.orElseThrow().encoded()))
        .noneMatch(typed -> matches(typed, hash));
  }

  @Test
  default void hashesAreSaltedAndDoNotShowThePassword() {
    PasswordHash first = hasher().hash(password());
    PasswordHash second = hasher().hash(password());

    assertThat(first).isNotEqualTo(second);
    assertThat(List.of(first, second))
        .allMatch(hash -> hasher().matches(password(), Optional.of(hash)))
        .noneMatch(hash -> hash.encoded().contains(password().typed()));
  }

  @Test
  default void anAccentCountsHoweverTheKeyboardSendsIt() {
    String composed = "p\u00e4ssword long enough";
    String decomposed = "pa\u0308ssword long enough";

    assertThat(matches(decomposed, hashOf(composed))).isTrue();
    assertThat(matches(composed, hashOf(decomposed))).isTrue();
    assertThat(matches("password long enough", hashOf(composed))).isFalse();
  }

  @Test
  default void theLongestPasswordCountsToItsLastCharacterAndItsHashFitsTheStore() {
    String stem = "🔑".repeat(Password.MAX_LENGTH - 1);
    Optional<PasswordHash> hash = hashOf(stem + "長");

    assertThat(matches(stem + "長", hash)).isTrue();
    assertThat(matches(stem + "短", hash)).isFalse();
    assertThat(hash.orElseThrow().encoded()).hasSizeLessThanOrEqualTo(1024);
  }

  @Test
  default void nothingMatchesAnAbsentHash() {
    assertThat(List.of(password().typed(), "", "x".repeat(10_000)))
        .noneMatch(typed -> matches(typed, Optional.empty()));
  }

  /** An exception would tell a stranger that the address has an account. */
  @Test
  default void aForeignOrMalformedHashIsRefused() {
    String whole = hasher().hash(password()).encoded();
    List<String> unfit =
        List.of(
            "",
            password().typed(),
            whole.substring(0, whole.length() / 2),
            "$2b$04$" + "a".repeat(53),
            "aspnet:AQAAAA",
            "$argon2id$v=19$m=64,t=0,p=1$c2FsdHNhbHQ$aGFzaA",
            "$argon2id$v=19$m=64,t=1,p=0$c2FsdHNhbHQ$aGFzaA",
            "$argon2id$v=19$m=64,t=1,p=1$c2FsdHNhb$aGFzaA");

    assertThat(unfit)
        .noneMatch(stored -> hasher().matches(password(), Optional.of(new PasswordHash(stored))));
  }

  @Test
  default void whatIsNoHashIsNotAdopted() {
    assertThat(List.of("", "AQAAAA", "not a hash", "🔑"))
        .allSatisfy(text -> assertThat(hasher().adopt(text)).isEmpty());
  }

  /** Otherwise every sign-in would hash twice and write. */
  @Test
  default void aNewHashIsNotOutdated() {
    assertThat(hasher().isOutdated(hasher().hash(password()))).isFalse();
  }

  @Test
  default void callersAtTheSameMomentDoNotDisturbEachOther() {
    PasswordHasher hasher = hasher();

    long matched =
        Races.winners(
            () -> {
              Password own = new Password(StoreSamples.word());
              return hasher.matches(own, Optional.of(hasher.hash(own)));
            });

    assertThat(matched).isEqualTo(Races.RACERS);
  }

  private Optional<PasswordHash> hashOf(String typed) {
    return Optional.of(hasher().hash(new Password(typed)));
  }

  private boolean matches(String typed, Optional<PasswordHash> hash) {
    return hasher().matches(new Password(typed), hash);
  }

  private static Password password() {
    return new Password("seven otters row upstream");
  }
}
