package dev.keyward.application.common;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.Races;
import dev.keyward.domain.common.Token;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every {@link Randomness} does. No test can show that its bytes are unpredictable. */
public interface RandomnessContract {
  Randomness randomness();

  @Test
  default void givesAsManyBytesAsAskedFor() {
    for (int length : List.of(1, 10, 16, 33, 64)) {
      assertThat(randomness().bytes(length).length()).isEqualTo(length);
    }
  }

  @Test
  default void everyBitOfATokenVaries() {
    Randomness randomness = randomness();
    List<BitSet> tokens =
        Stream.generate(() -> BitSet.valueOf(randomness.token().bytes().toArray()))
            .limit(100)
            .toList();

    for (int bit = 0; bit < Token.LENGTH * Byte.SIZE; bit++) {
      int position = bit;
      assertThat(tokens).map(token -> token.get(position)).as("bit %d", bit).contains(true, false);
    }
  }

  @Test
  default void callersAtTheSameMomentGetDifferentTokens() {
    Randomness randomness = randomness();
    Set<Token> seen = ConcurrentHashMap.newKeySet();

    assertThat(
            Races.winners(() -> Stream.generate(randomness::token).limit(100).allMatch(seen::add)))
        .isEqualTo(Races.RACERS);
  }

  @Test
  default void uuidsDifferAndAreOfVersionFour() {
    assertThat(Stream.generate(randomness()::uuid).limit(100))
        .doesNotHaveDuplicates()
        .allMatch(id -> id.version() == 4 && id.variant() == 2);
  }
}
