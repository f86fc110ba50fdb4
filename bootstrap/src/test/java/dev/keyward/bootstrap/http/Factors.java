package dev.keyward.bootstrap.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.testing.Member;
import dev.keyward.bootstrap.testing.Reply;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.secondfactor.Totp;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;

/** Gives a signed-in member codes and an app, through the pages. */
public final class Factors {
  private Factors() {}

  public static List<String> createRecoveryCodes(Member member) {
    String text = member.browser.post("/Account/Manage/RecoveryCodes").page().text();
    List<String> codes =
        Pattern.compile("[A-Z2-7]{4}(-[A-Z2-7]{4}){3}")
            .matcher(text)
            .results()
            .map(found -> found.group())
            .distinct()
            .toList();
    assertThat(codes).hasSize(10);
    return codes;
  }

  /** Spends the app's present code, and turns the second factor on. */
  public static Totp addApp(Member member) {
    Reply setup = member.browser.post("/Account/Manage/AuthenticatorApp/Setup");
    Totp app = new Totp(decode(setup.link("otpauth:").replaceAll(".*secret=(\\w+).*", "$1")));
    assertThat(
            member
                .browser
                .submit(setup, "[name=setup]", "Input.Code", app.codeAt(Instant.now()))
                .status())
        .isEqualTo(303);
    return app;
  }

  private static Bytes decode(String base32) {
    // The leading one keeps leading zero bytes.
    BigInteger bits = BigInteger.ONE;
    for (int at = 0; at < base32.length(); at++) {
      bits =
          bits.shiftLeft(5)
              .add(
                  BigInteger.valueOf(
                      "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567".indexOf(base32.charAt(at))));
    }
    return Bytes.of(bits.toByteArray()).slice(1, Totp.SECRET_LENGTH);
  }
}
