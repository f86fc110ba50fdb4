package dev.keyward.bootstrap.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.ReaderException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import com.microsoft.playwright.Locator;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.secondfactor.Totp;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.net.URI;
import java.time.Instant;
import java.util.Arrays;
import javax.imageio.ImageIO;

/** A phone's app, which learns its secret from a picture of the QR code. */
final class AuthenticatorApp {
  private static final int MARGIN = 4;

  private final Totp totp;

  private AuthenticatorApp(Totp totp) {
    this.totp = totp;
  }

  static AuthenticatorApp scan(Person person) {
    URI uri = URI.create(decode(person.page.locator("svg.qr")));
    assertThat(uri).hasScheme("otpauth").hasHost("totp");
    assertThat(uri.getPath()).endsWith(":" + person.email);
    String key = uri.getQuery().replaceAll(".*secret=(\\w+).*", "$1");
    // The leading 1 keeps a secret's leading zeros.
    BigInteger bits = BigInteger.ONE;
    for (int i = 0; i < key.length(); i++) {
      bits =
          bits.shiftLeft(5)
              .add(BigInteger.valueOf("ABCDEFGHIJKLMNOPQRSTUVWXYZ234567".indexOf(key.charAt(i))));
    }
    byte[] bytes = bits.toByteArray();
    return new AuthenticatorApp(new Totp(Bytes.of(Arrays.copyOfRange(bytes, 1, bytes.length))));
  }

  String code() {
    return totp.codeAt(Instant.now());
  }

  /** The code of the next half minute, which the server already takes. */
  String nextCode() {
    return totp.codeAt(Instant.now().plusSeconds(30));
  }

  /** Reads the middle of each square: zxing's search for the corners misses a few sound codes. */
  static String decode(Locator qr) {
    int squares = Integer.parseInt(qr.getAttribute("viewBox").split(" ", -1)[2]);
    try {
      BufferedImage image = ImageIO.read(new ByteArrayInputStream(qr.screenshot()));
      double side = qr.boundingBox().width / squares;
      BitMatrix dark = new BitMatrix(squares - 2 * MARGIN);
      for (int y = 0; y < dark.getHeight(); y++) {
        for (int x = 0; x < dark.getWidth(); x++) {
          int pixel =
              image.getRGB((int) ((MARGIN + x + 0.5) * side), (int) ((MARGIN + y + 0.5) * side));
          if ((pixel & 0xff) < 128) {
            dark.set(x, y);
          }
        }
      }
      return new Decoder().decode(dark).getText();
    } catch (IOException | ReaderException e) {
      throw new AssertionError("The QR code cannot be read", e);
    }
  }
}
