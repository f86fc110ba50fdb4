package dev.keyward.bootstrap.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.bootstrap.testing.Server;
import dev.keyward.bootstrap.testing.Visitor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeakPasswordIT {
  @ParameterizedTest
  @ValueSource(strings = {"password12345678", "KeywardPassword1", "Quenbrick-localhost-1"})
  void isRefusedAtSignUp(String password) {
    Reply reply =
        new Visitor(Server.shared())
            .post(
                "/Account/Register",
                "Input.Email",
                "z.quenbrick@example.org",
                "Input.Password",
                password,
                "Input.ConfirmPassword",
                password);

    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.error()).contains("too easy to guess");
  }
}
