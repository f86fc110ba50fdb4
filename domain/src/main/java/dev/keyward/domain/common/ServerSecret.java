package dev.keyward.domain.common;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** The secret that all nodes share. Every key is derived from it under a label of its own. */
public final class ServerSecret {
  public static final int MIN_LENGTH = 32;
  public static final String SEALER = "sealer";
  public static final String RECOVERY_CODES = "recovery code";

  /** The keys that stored records depend on. No other outlives its secret. */
  private static final List<String> LASTING = List.of(SEALER, RECOVERY_CODES);

  private static final int KEY_LENGTH = 32;

  private final Function<String, Bytes> keys;
  private final Map<String, MacKey> macKeys = new ConcurrentHashMap<>();

  public ServerSecret(String text) {
    if (!isLongEnough(text)) {
      throw new IllegalArgumentException("The secret needs " + MIN_LENGTH + " characters or more");
    }
    Bytes rootKey = Bytes.utf8(text);
    MacKey root = new MacKey(() -> rootKey);
    Map<String, Bytes> derived = new ConcurrentHashMap<>();
    this.keys = label -> derived.computeIfAbsent(label, first -> root.tag(Bytes.utf8(first)));
  }

  private ServerSecret(Function<String, Bytes> keys) {
    this.keys = keys;
  }

  /** In bytes, so that the locale under which it is read makes no difference. */
  public static boolean isLongEnough(String text) {
    return Bytes.utf8(text).length() >= MIN_LENGTH;
  }

  /** Stands for whichever secret is in force, and so does each {@link MacKey} from it. */
  public static ServerSecret following(Supplier<ServerSecret> inForce) {
    return new ServerSecret(label -> inForce.get().derive(label));
  }

  /** A former secret, from its {@link #lastingKeys}. It has no others. */
  public static ServerSecret retired(Bytes lastingKeys) {
    return new ServerSecret(
        label -> {
          if (!LASTING.contains(label)) {
            throw new IllegalStateException("A former secret has no key for: " + label);
          }
          return lastingKeys.slice(LASTING.indexOf(label) * KEY_LENGTH, KEY_LENGTH);
        });
  }

  /** 32 bytes of key material. Ask for it at each use, since the secret may change. */
  public Bytes derive(String label) {
    return keys.apply(label);
  }

  /** The same one for each call, so that callers need not keep it. */
  public MacKey macKey(String label) {
    return macKeys.computeIfAbsent(label, first -> new MacKey(() -> derive(first)));
  }

  /** Stored with the data, to tell which secret it belongs to. */
  public Bytes mark() {
    return derive("installation mark");
  }

  public Bytes lastingKeys() {
    return LASTING.stream().map(this::derive).reduce(Bytes.EMPTY, Bytes::append);
  }
}
