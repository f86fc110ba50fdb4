package dev.keyward.domain.common;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.domain.session.Device;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainTextTest {
  @ParameterizedTest
  @ValueSource(
      ints = {0x202A, 0x202B, 0x202C, 0x202D, 0x202E, 0x2066, 0x2067, 0x2068, 0x2069, 0x206E})
  void dropsWhatReordersTheTextAfterIt(int control) {
    String hidden = Character.toString(control);

    assertThat(PlainText.clip("a" + hidden + "b", 9)).isEqualTo("ab");
    assertThat(PlainText.clip(hidden + "מפתח", 9)).isEqualTo("מפתח");
    assertThat(new Device("", "Agent" + hidden).userAgent()).isEqualTo("Agent");
  }

  @ParameterizedTest
  @ValueSource(ints = {0x200E, 0x200F, 0x061C})
  void keepsADirectionMarkOnlyAmongRightToLeftLetters(int character) {
    String mark = Character.toString(character);

    assertThat(PlainText.clip("مفتاح (2)" + mark, 20)).isEqualTo("مفتاح (2)" + mark);
    assertThat(PlainText.clip("key" + mark + " 1 2", 20)).isEqualTo("key 1 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"👩\u200d💻", "کلید\u200cها", "क्\u200dष", "🏴\udb40\udc67\udb40\udc7f"})
  void keepsTheJoinersOfEmojiAndScripts(String text) {
    assertThat(PlainText.clip(text, 20)).isEqualTo(text);
  }

  @Test
  void marksControlsAndCutsByCharacter() {
    assertThat(PlainText.clip("a\n\u009b🔑🔑", 4)).isEqualTo("a??🔑");
  }
}
