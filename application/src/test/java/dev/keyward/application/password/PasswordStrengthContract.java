package dev.keyward.application.password;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.domain.account.Password;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every {@link PasswordStrength} does. Between these extremes, the judgement is its own. */
public interface PasswordStrengthContract {
  PasswordStrength strength();

  @Test
  default void refusesWhatAnyGuesserTriesFirst() {
    assertThat(List.of("aaaaaaaaaaaaaaaa", "123456789012345", "passwordpassword"))
        .allMatch(this::refuses);
  }

  @Test
  default void refusesEachThingThatAGuesserKnows() {
    assertThat(context()).allMatch(this::refuses);
  }

  @Test
  default void takesAPassphraseInAnyScript() {
    assertThat(
            List.of(
                "walnut ferry above 83 chimneys",
                "шесть выдр плывут против течения",
                "七匹のカワウソが静かな川を上っていく"))
        .noneMatch(this::refuses);
  }

  @Test
  default void takesRandomPasswordsOfTheLeastAndTheGreatestLength() {
    for (int length : List.of(Password.MIN_LENGTH, Password.MAX_LENGTH)) {
      Random random = new Random(length);

      assertThat(
              Stream.generate(
                      () -> new String(random.ints(length, '!', '~' + 1).toArray(), 0, length))
                  .limit(100))
          .noneMatch(this::refuses);
    }
  }

  private boolean refuses(String typed) {
    return strength().isGuessable(new Password(typed), context());
  }

  private static List<String> context() {
    return List.of(
        "zorvath.quenbrick@plimwax.example", "Druvendal (Staff) Portal", "login.druvendal.test");
  }
}
