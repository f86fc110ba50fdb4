package dev.keyward.adapter.web.request;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputsTest {
  private static final String TYPED =
      "Input.Email=a&Input.Password=b&Input.CurrentPassword=c&Input.Code=d";

  @ParameterizedTest
  @ValueSource(strings = {Inputs.CREDENTIAL, Inputs.CEREMONY_ERROR})
  void besideACeremonyNoRouteGetsAPasswordOrACode(String field) {
    Form form = Inputs.withOneProof(Form.parse(TYPED + "&" + field + "=x").orElseThrow());

    assertThat(form.names()).containsExactly("Input.Email", field);
  }

  @Test
  void emptyCeremonyFieldsTakeNothingAway() {
    String posted = TYPED + "&Input.CredentialJson=&Input.Error=";

    assertThat(Inputs.withOneProof(Form.parse(posted).orElseThrow()).encoded()).isEqualTo(posted);
  }
}
