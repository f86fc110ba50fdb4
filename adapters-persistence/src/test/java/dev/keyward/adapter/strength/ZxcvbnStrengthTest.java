package dev.keyward.adapter.strength;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.password.PasswordStrength;
import dev.keyward.application.password.PasswordStrengthContract;
import dev.keyward.domain.account.Password;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZxcvbnStrengthTest implements PasswordStrengthContract {
  private static final PasswordStrength STRENGTH = new ZxcvbnStrength();
  private static final List<String> CONTEXT =
      List.of("zorvath.quenbrick@plimwax.example", "Keyward", "login.druvendal.test");

  @Override
  public PasswordStrength strength() {
    return STRENGTH;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "password12345678",
        "KeywardPassword1",
        "K3yw4rdP@ssw0rd1",
        "Keyward Password 2026!",
        "ｐａｓｓｗｏｒｄ12345678",
        "password password1!",
        "PasswordPassword1",
        "1111222233334444",
        "ﷺﷺﷺﷺﷺﷺﷺﷺﷺﷺﷺﷺﷺﷺﷺ",
        "йцукенгшщзхъфывап",
        "123412341234123412",
        "qwertyuiopasdfgh",
        "wertyuiopasdfghjklzxcvbnmq",
        "az2wsx3edc4rfv5tgb6yhn1q",
        "p0o9i8u7y6t5r4e3w2q1"
      })
  void refusesWhatIsCommonOrAPattern(String typed) {
    assertThat(isGuessable(typed)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Zorvath.Quenbrick@plimwax.example",
        "QuenbrickZorvath1",
        "plimwax-zorvath-2026",
        "Druvendal-Plimwax!",
        "kcirbneuqhtavroz"
      })
  void refusesWhatOnlyItsContextGivesAway(String typed) {
    assertThat(isGuessable(typed)).isTrue();
    assertThat(STRENGTH.isGuessable(new Password(typed), List.of())).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", " ", "xy", "🔑", "password12345678", "iloveyou-qwertyuiop-12345"})
  void noLengthOfPaddingHelpsAWeakPassword(String unit) {
    for (int length = 15; length <= Password.MAX_LENGTH - 8; length++) {
      String padding = unit.repeat(length).substring(0, length - length % unit.length());
      assertThat(isGuessable("password" + padding)).as("after, %d", length).isTrue();
      assertThat(isGuessable(padding + "password")).as("before, %d", length).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lantern orbit velvet 47 quarry",
        "copper kettle under nine maples",
        "seven otters row upstream",
        "nine herons wade downhill",
        "809174526301847",
        "4@8({[<3691!|70$5+%2",
        "🐢🌵🚲🍋🎻🧭🪁🐙🌋🥝🛶🦉🧵🪵🐝",
        "長い合言葉はとても覚えやすいです",
        "медный чайник под клёном",
        "إبريق نحاس تحت الشجرة",
        "İLKBAHARDA İKİ İNCİ ısırgan"
      })
  void takesPassphrasesInAnyScriptEvenWithPadding(String typed) {
    assertThat(isGuessable(typed)).isFalse();
    assertThat(isGuessable(".".repeat(200) + typed)).isFalse();
  }

  @Test
  void aPasswordOfNothingButPaddingIsRefused() {
    assertThat(Padding.strip("KEYWARDkeyward1234", CONTEXT)).isEmpty();
    assertThat(isGuessable("KEYWARDkeyward1234")).isTrue();
  }

  private static boolean isGuessable(String typed) {
    return STRENGTH.isGuessable(new Password(typed), CONTEXT);
  }
}
