package dev.keyward.domain.passkey;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.domain.common.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PasskeyNameTest {
  @ParameterizedTest
  @ValueSource(strings = {"Work laptop", "<b>&\"'", "مفتاح", "👩‍💻"})
  void takesAnyScript(String name) {
    assertThat(PasskeyName.parse(" " + name + " "))
        .isEqualTo(Outcome.accepted(new PasskeyName(name)));
  }

  @Test
  void countsCharactersNotUtf16Units() {
    assertThat(PasskeyName.parse("🔑".repeat(200)).ifAccepted()).isPresent();
    assertThat(PasskeyName.parse("k".repeat(201)))
        .isEqualTo(Outcome.refused(PasskeyRefusal.NAME_TOO_LONG));
  }

  @Test
  void losesOverridesWhetherTypedOrStored() {
    assertThat(PasskeyName.parse("\u202b מפתח\u202c").ifAccepted().map(PasskeyName::text))
        .contains("מפתח");
    assertThat(new PasskeyName("key\u202egpj.exe").text()).isEqualTo("keygpj.exe");
  }

  @Test
  void mustBeOneVisibleLine() {
    assertThat(PasskeyName.parse(" \u00a0\u200b"))
        .isEqualTo(Outcome.refused(PasskeyRefusal.NAME_MISSING));
    assertThat(PasskeyName.parse("two\nlines"))
        .isEqualTo(Outcome.refused(PasskeyRefusal.NAME_INVALID));
  }
}
