package dev.keyward.adapter.hasher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.PasswordHash;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * On a stopwatch that only waiting and foreign hashes move: a tick for each unit of work, three for
 * SHA-512.
 */
class RefusalTimingTest {
  private static final Password RIGHT = new Password("right");
  private static final Password WRONG = new Password("wrong");

  private final List<PasswordHash> stored = new ArrayList<>();
  private long now;
  private long worked;

  private final Stopwatch stopwatch =
      new Stopwatch() {
        @Override
        public long now() {
          return now;
        }

        @Override
        public void waitUntil(long moment) {
          now = Math.max(now, moment);
        }
      };

  @ParameterizedTest
  @CsvSource({"0, 1000", "1, 10000", "2, 100000", "1, 600000", "0, 2000000", "2, 2000000"})
  void refusalsTakeEquallyLongFromTheFirstOneOn(int prf, int iterations) {
    PasswordHash imported = imported(prf, iterations);
    PasswordHash current = start().hash(RIGHT);
    stored.addAll(List.of(current, imported));
    Argon2idHasher running = start();
    long first = refusal(running, null);
    long later = refusal(running, null);

    for (PasswordHash hash : stored) {
      assertThat(refusal(start(), hash)).isEqualTo(first);
      assertThat(refusal(running, hash)).isEqualTo(later);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$argon2id$v=19$m=7168,t=5,p=1",
        "$argon2i$v=16$m=65536,t=16,p=4",
        "$pbkdf2-sha1$i=1300000"
      })
  void keycloaksHashesAreCoveredToo(String parameters) {
    PasswordHash imported =
        start().adopt(parameters + ("$" + "A".repeat(22)).repeat(2)).orElseThrow();
    stored.add(imported);
    Argon2idHasher hasher = start();
    refusal(hasher, null);

    assertThat(refusal(hasher, imported)).isEqualTo(refusal(hasher, null));
  }

  @Test
  void aSiteWithoutImportsDoesNotWait() {
    assertThat(refusal(start(), null)).isZero();
  }

  @Test
  void theDefaultOfDotNetIsCoveredThoughTheSampleMissesIt() {
    stored.add(start().hash(RIGHT));

    assertThat(refusal(start(), imported(2, 100_000))).isEqualTo(refusal(start(), null));
  }

  @Test
  void aSlowerHashThatTheSampleMissesIsCoveredOnceItIsMet() {
    Argon2idHasher hasher = start();
    refusal(hasher, imported(2, 900_000));

    assertThat(refusal(hasher, null)).isEqualTo(refusal(hasher, imported(2, 900_000)));
  }

  @Test
  void anImportBesideTheServerIsNoticedAtTheNextReview() {
    Argon2idHasher hasher = start();
    refusal(hasher, null);
    stored.add(imported(2, 900_000));
    now += ImportedCost.REVIEW_EVERY.toNanos();
    refusal(hasher, null);

    assertThat(refusal(hasher, null)).isEqualTo(refusal(hasher, stored.get(0)));
  }

  @Test
  void rightPasswordsDoNotWaitAndWaitingIsNoWork() {
    stored.add(imported(1, 10_000));
    Argon2idHasher hasher = start();
    assertThat(hasher.matches(RIGHT, Optional.of(hasher.hash(RIGHT)))).isTrue();
    assertThat(now).isZero();

    refusal(hasher, null);
    worked = 0;
    assertThat(refusal(hasher, null)).isPositive();
    assertThat(worked).isZero();

    long before = now;
    assertThat(hasher.matches(RIGHT, Optional.of(imported(1, 10_000)))).isTrue();
    assertThat(now - before).isEqualTo(worked);
  }

  @Test
  void aBurstOfRefusalsQueuesAsRealChecksWould() {
    List<Long> ends = new ArrayList<>();
    RefusalPace pace =
        new RefusalPace(
            2,
            new Stopwatch() {
              @Override
              public long now() {
                return 0;
              }

              @Override
              public void waitUntil(long moment) {
                ends.add(moment);
              }
            });

    for (int i = 0; i < 5; i++) {
      pace.finishTurn(100, 0);
    }

    assertThat(ends).containsExactly(100L, 100L, 200L, 200L, 300L);
  }

  private Argon2idHasher start() {
    return new Argon2idHasher(
        () ->
            stored.stream()
                .map(
                    StoreSamples.signUp(StoreSamples.address()).with(AccountFlag.IMPORTED)
                        ::setPassword)
                .toList(),
        stopwatch,
        (hash, password, memory) -> {
          boolean sha512 =
              hash instanceof Pbkdf2Hash pbkdf2 && pbkdf2.digest() == Pbkdf2Hash.Digest.SHA512;
          long ticks = hash.work() * (sha512 ? 3 : 1);
          now += ticks;
          worked += ticks;
          return password.equals(RIGHT);
        });
  }

  private long refusal(Argon2idHasher hasher, PasswordHash hashOrNull) {
    return stopwatch.time(
        () -> assertThat(hasher.matches(WRONG, Optional.ofNullable(hashOrNull))).isFalse());
  }

  private static PasswordHash imported(int prf, int iterations) {
    ByteBuffer hash =
        ByteBuffer.allocate(61).put((byte) 1).putInt(prf).putInt(iterations).putInt(16);
    return new PasswordHash(AspNetHash.PREFIX + Base64.getEncoder().encodeToString(hash.array()));
  }
}
