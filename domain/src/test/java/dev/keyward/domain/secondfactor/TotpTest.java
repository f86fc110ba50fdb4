package dev.keyward.domain.secondfactor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.domain.common.Bytes;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TotpTest {
  private final Totp totp = new Totp(Bytes.utf8("12345678901234567890"));

  /** RFC 6238, appendix B. Its codes have eight digits, of which ours are the last six. */
  @ParameterizedTest
  @CsvSource({
    "59, 94287082",
    "1111111109, 07081804",
    "1111111111, 14050471",
    "1234567890, 89005924",
    "2000000000, 69279037",
    "20000000000, 65353130"
  })
  void matchesTheRfcVectors(long seconds, String code) {
    assertThat(totp.codeAt(Instant.ofEpochSecond(seconds))).isEqualTo(code.substring(2));
  }

  @ParameterizedTest
  @CsvSource({"-31, false", "-30, true", "0, true", "59, true", "60, false"})
  void allowsOneStepOfDrift(int drift, boolean allowed) {
    Instant now = Instant.ofEpochSecond(3000);

    assertThat(totp.stepOf(totp.codeAt(now.plusSeconds(drift)), now).isPresent())
        .isEqualTo(allowed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "5924", "00592", "89005924"})
  void takesOnlyTheWholeCode(String typed) {
    assertThat(totp.stepOf(typed, Instant.ofEpochSecond(1234567890))).isEmpty();
  }

  /** RFC 6238, appendix B. */
  @ParameterizedTest
  @CsvSource({"SHA1, 20, 07081804", "SHA256, 32, 68084774", "SHA512, 64, 25091201"})
  void aVariantSurvivesBeingStored(String hash, int secretLength, String code) {
    Bytes secret = Bytes.utf8("1234567890".repeat(7)).slice(0, secretLength);
    Totp stored = Totp.unpack(new Totp(secret, Totp.Variant.of(hash, 8, 30).orElseThrow()).pack());

    assertThat(stored.codeAt(Instant.ofEpochSecond(1111111109))).isEqualTo(code);
    assertThat(stored.stepOf(code.substring(2), Instant.ofEpochSecond(1111111109))).isEmpty();
  }

  @Test
  void aLongerStepMovesCodesAndDriftAlike() {
    Totp slow = new Totp(totp.secret(), Totp.Variant.of("SHA1", 6, 60).orElseThrow());

    assertThat(slow.stepOf("287082", Instant.ofEpochSecond(179))).hasValue(1);
    assertThat(slow.stepOf("287082", Instant.ofEpochSecond(180))).isEmpty();
  }

  @Test
  void aStandardAppIsStoredAsItsBareSecret() {
    assertThat(totp.pack()).isEqualTo(totp.secret());
    assertThat(Totp.unpack(totp.secret())).isEqualTo(totp);
  }

  @ParameterizedTest
  @CsvSource({"MD5, 6, 30", "SHA1, 4, 30", "SHA1, 9, 30", "SHA1, 6, 9", "SHA1, 6, 121"})
  void aWeakVariantIsNotTaken(String hash, int digits, int stepSeconds) {
    assertThat(Totp.Variant.of(hash, digits, stepSeconds)).isEmpty();
  }
}
