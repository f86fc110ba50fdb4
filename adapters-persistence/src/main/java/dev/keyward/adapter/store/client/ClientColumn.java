package dev.keyward.adapter.store.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.domain.client.ClientId;

/** How a client's id is stored, in its own table and in those that refer to it. */
public final class ClientColumn {
  private ClientColumn() {}

  public static byte[] of(ClientId id) {
    return id.text().getBytes(UTF_8);
  }

  public static ClientId read(byte[] column) {
    return new ClientId(new String(column, UTF_8));
  }
}
