package dev.keyward.domain.account;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.domain.common.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PasswordTest {
  private static final EmailAddress OWNER = EmailAddress.of("the.owner@example.org");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "only lower case",
        "809174526301847",
        "  spaces count too ",
        "🐢🌵🚲🍋🎻🧭🪁🐙🌋🥝🛶🦉🧵🪵🐝",
        "長い合言葉はとても覚えやすいです"
      })
  void takesAnyFifteenCharacters(String typed) {
    assertThat(Password.choose(typed, typed, OWNER))
        .isEqualTo(Outcome.accepted(new Password(typed)));
  }

  @ParameterizedTest
  @CsvSource({
    "'',PASSWORD_MISSING",
    "fourteen chars,PASSWORD_TOO_SHORT",
    "🐢🌵🚲🍋🎻🧭🪁🐙,PASSWORD_TOO_SHORT",
    "The.Owner@example.org,PASSWORD_GUESSABLE"
  })
  void refusesWithTheCause(String typed, AccountRefusal cause) {
    assertThat(Password.choose(typed, typed, OWNER)).isEqualTo(Outcome.refused(cause));
  }

  @Test
  void hasAnUpperLimit() {
    String longest = "pass phrase ".repeat(22).substring(0, Password.MAX_LENGTH);

    assertThat(Password.choose(longest, longest, OWNER).ifAccepted()).isPresent();
    assertThat(Password.choose(longest + "x", longest + "x", OWNER))
        .isEqualTo(Outcome.refused(AccountRefusal.PASSWORD_TOO_LONG));
  }

  @Test
  void mustBeTypedTheSameTwiceOnAnyKeyboard() {
    assertThat(
            Password.choose("un café, s'il vous plait", "un cafe\u0301, s'il vous plait", OWNER)
                .ifAccepted())
        .isPresent();
    assertThat(Password.choose("un café, s'il vous plait", "un cafe, s'il vous plait", OWNER))
        .isEqualTo(Outcome.refused(AccountRefusal.PASSWORDS_DIFFER));
  }

  @Test
  void staysOutOfLogs() {
    assertThat(new Password("only lower case").toString()).doesNotContain("lower");
  }
}
