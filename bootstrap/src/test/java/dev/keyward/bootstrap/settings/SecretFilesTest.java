package dev.keyward.bootstrap.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecretFilesTest {
  private static final String VALUE = " \"pässword\" with spaces ";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SECRET",
        "OLD_SECRET",
        "DB_URL",
        "DB_USER",
        "DB_PASSWORD",
        "SMTP_URL",
        "SMTP_OAUTH_CLIENT_SECRET",
        "METRICS_TOKEN"
      })
  void eachSecretHasAFileFormAndTakesOneFormOnly(String setting) throws IOException {
    String name = "KEYWARD_" + setting;
    String file = write((VALUE + "\n").getBytes(UTF_8));
    Variables variables = new Variables(Map.of(name + "_FILE", file, name, ""));

    assertThat(variables.verbatim(name)).contains(VALUE);
    assertThat(variables.warnings()).isEmpty();
    assertThatThrownBy(() -> new Variables(Map.of(name + "_FILE", file, name, "x")).text(name))
        .hasMessageContaining("Unset one");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileFromWindowsHoldsTheSameValue(String charset) throws IOException {
    assertThat(read(("\uFEFF" + VALUE + "\r\n\r\n").getBytes(Charset.forName(charset))))
        .contains(VALUE);
  }

  @Test
  void aFileWithoutAValueIsRefusedRatherThanReadAsUnset() {
    assertThatThrownBy(() -> read(" \n".getBytes(UTF_8)))
        .hasMessageMatching("KEYWARD_SECRET_FILE: .* is empty.*");
    assertThatThrownBy(() -> read(VALUE.getBytes(StandardCharsets.ISO_8859_1)))
        .hasMessageContaining("not UTF-8")
        .hasMessageNotContaining("ssword");
    assertThatThrownBy(() -> read("x".repeat(70_000).getBytes(UTF_8)))
        .hasMessageContaining("too large");
  }

  private Optional<String> read(byte[] content) throws IOException {
    return new Variables(Map.of("KEYWARD_SECRET_FILE", write(content))).verbatim("KEYWARD_SECRET");
  }

  private String write(byte[] content) throws IOException {
    return Files.write(folder.resolve("value"), content).toString();
  }
}
