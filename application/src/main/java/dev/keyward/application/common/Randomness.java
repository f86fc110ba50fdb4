package dev.keyward.application.common;

import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Token;
import java.nio.ByteBuffer;
import java.util.UUID;

/** Bytes that nobody can predict. */
@Port
@FunctionalInterface
public interface Randomness {
  Bytes bytes(int length);

  default Token token() {
    return new Token(bytes(Token.LENGTH));
  }

  /** A version 4 UUID. */
  default UUID uuid() {
    ByteBuffer bits = ByteBuffer.wrap(bytes(16).toArray());
    return new UUID((bits.getLong() & ~0xF000L) | 0x4000L, (bits.getLong() >>> 2) | Long.MIN_VALUE);
  }
}
