package dev.keyward.domain.passkey;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.domain.common.Bytes;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CredentialIdTest {
  @ParameterizedTest
  @CsvSource({"0, false", "1, true", "1023, true", "1024, false"})
  void hasOneTo1023Bytes(int length, boolean fits) {
    String text = Bytes.of(new byte[length]).toBase64Url();

    assertThat(CredentialId.parse(text).map(CredentialId::text))
        .isEqualTo(Optional.of(text).filter(same -> fits));
  }
}
