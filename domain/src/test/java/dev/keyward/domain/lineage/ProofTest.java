package dev.keyward.domain.lineage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.session.SignInMethod;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofTest {
  @ParameterizedTest
  @CsvSource({
    "PASSWORD, false, false, false",
    "PASSKEY, true, false, false",
    "PASSWORD_AND_KEY, true, false, false",
    "PASSWORD_AND_APP, false, true, false",
    "PASSWORD_AND_RECOVERY_CODE, false, false, true",
    "MAIL_RECOVERY, true, false, false",
    "RECOVERY, true, true, true"
  })
  void aMethodSaysWhatItMayHaveUsed(SignInMethod method, boolean key, boolean app, boolean codes) {
    assertThat(List.of(Ref.key(new CredentialId(Bytes.utf8("id"))), Ref.APP, Ref.RECOVERY_CODES))
        .map(credential -> Proof.mayHaveUsed(method, credential))
        .containsExactly(key, app, codes);
  }
}
