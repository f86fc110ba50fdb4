package dev.keyward.domain.grant;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** The scopes that are recognised; any other is ignored. The names are stored. */
public enum Scope {
  OPENID,
  EMAIL,
  GROUPS,
  PROFILE,
  /** Keeps the grant when the user logs out of the app. */
  OFFLINE_ACCESS;

  public static Set<Scope> among(Collection<String> names) {
    return Arrays.stream(values())
        .filter(scope -> names.contains(scope.text()))
        .collect(Collectors.toUnmodifiableSet());
  }

  public static List<String> texts(Collection<Scope> scopes) {
    return scopes.stream().sorted().map(Scope::text).toList();
  }

  public String text() {
    return name().toLowerCase(Locale.ROOT);
  }
}
