package dev.keyward.domain.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Immutable opaque bytes. Equality takes constant time, so it is safe for secrets. */
public final class Bytes {
  public static final Bytes EMPTY = new Bytes(new byte[0]);

  private final byte[] value;

  private Bytes(byte[] value) {
    this.value = value;
  }

  public static Bytes of(byte[] value) {
    return new Bytes(value.clone());
  }

  public static Bytes utf8(String text) {
    return new Bytes(text.getBytes(UTF_8));
  }

  /** Empty when the text is not base64url. */
  public static Optional<Bytes> fromBase64Url(String text) {
    try {
      return Optional.of(new Bytes(Base64.getUrlDecoder().decode(text)));
    } catch (IllegalArgumentException notBase64) {
      return Optional.empty();
    }
  }

  /** Takes either base64 alphabet, padded or not. */
  public static Optional<Bytes> fromAnyBase64(String text) {
    return fromBase64Url(text.replace('+', '-').replace('/', '_'));
  }

  public byte[] toArray() {
    return value.clone();
  }

  public String toBase64Url() {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(value);
  }

  public String toUtf8() {
    return new String(value, UTF_8);
  }

  public int length() {
    return value.length;
  }

  public Bytes slice(int from, int length) {
    Objects.checkFromIndexSize(from, length, value.length);
    return new Bytes(Arrays.copyOfRange(value, from, from + length));
  }

  public Bytes append(Bytes tail) {
    byte[] joined = Arrays.copyOf(value, value.length + tail.value.length);
    System.arraycopy(tail.value, 0, joined, value.length, tail.value.length);
    return new Bytes(joined);
  }

  public Bytes sha256() {
    try {
      return new Bytes(MessageDigest.getInstance("SHA-256").digest(value));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256", e);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bytes that && MessageDigest.isEqual(value, that.value);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(value);
  }

  /** Leaves the content out, since it may be a secret. */
  @Override
  public String toString() {
    return value.length + " bytes";
  }
}
