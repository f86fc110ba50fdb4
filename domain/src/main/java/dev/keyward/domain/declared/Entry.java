package dev.keyward.domain.declared;

import dev.keyward.domain.common.KebabCase;

/** Names one thing that a config file can declare. */
public record Entry(Kind kind, String id) {
  /** The names are stored. */
  public enum Kind {
    APP,
    HOST,
    PROVIDER
  }

  public static Entry app(String clientId) {
    return new Entry(Kind.APP, clientId);
  }

  public static Entry host(String name) {
    return new Entry(Kind.HOST, name);
  }

  public static Entry provider(String id) {
    return new Entry(Kind.PROVIDER, id);
  }

  /** Such as "app wiki". */
  public String text() {
    return KebabCase.of(kind.name()) + " " + id;
  }
}
