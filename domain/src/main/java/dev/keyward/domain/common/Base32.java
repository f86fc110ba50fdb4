package dev.keyward.domain.common;

import java.nio.ByteBuffer;

/** The RFC 4648 alphabet without padding, for secrets that people type. */
public final class Base32 {
  private static final String ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";

  private Base32() {}

  /** The length must be a multiple of five bytes. */
  public static String encode(Bytes bytes) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < bytes.length(); at += 5) {
      long group = ByteBuffer.allocate(Long.BYTES).put(3, bytes.slice(at, 5).toArray()).getLong();
      for (int shift = 35; shift >= 0; shift -= 5) {
        text.append(ALPHABET.charAt((int) (group >> shift) & 31));
      }
    }
    return text.toString();
  }

  /** The text must be of the alphabet, and its length a multiple of eight. */
  public static Bytes decode(String text) {
    ByteBuffer bytes = ByteBuffer.allocate(text.length() / 8 * 5);
    long group = 0;
    for (int at = 0; at < text.length(); at++) {
      group = (group << 5) | ALPHABET.indexOf(text.charAt(at));
      if (at % 8 == 7) {
        bytes.put((byte) (group >> 32)).putInt((int) group);
      }
    }
    return Bytes.of(bytes.array());
  }
}
