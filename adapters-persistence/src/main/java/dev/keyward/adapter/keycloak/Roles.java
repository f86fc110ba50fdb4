package dev.keyward.adapter.keycloak;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Works out a user's groups and realm roles, with those that groups and composites bring. */
final class Roles {
  private final Set<String> builtIn;
  private final Map<String, List<String>> partsOfRole = new HashMap<>();
  private final Map<String, List<String>> rolesOfGroup = new HashMap<>();

  Roles(Json realm) {
    this.builtIn =
        Set.of(
            "offline_access",
            "uma_authorization",
            "default-roles-" + realm.text("realm").toLowerCase(Locale.ROOT));
    for (Json role : realm.object("roles").objects("realm")) {
      partsOfRole.put(role.text("name"), role.object("composites").texts("realm"));
    }
    realm.objects("groups").forEach(group -> note(group, List.of()));
  }

  private void note(Json group, List<String> inherited) {
    List<String> roles =
        Stream.concat(inherited.stream(), group.texts("realmRoles").stream()).toList();
    rolesOfGroup.put(group.text("path"), roles);
    group.objects("subGroups").forEach(child -> note(child, roles));
  }

  /** A group goes by its path, like "/staff/editors", so that none passes for a role. */
  List<String> of(Json user) {
    List<String> groups = user.texts("groups");
    Deque<String> pending = new ArrayDeque<>(user.texts("realmRoles"));
    groups.forEach(group -> pending.addAll(rolesOfGroup.getOrDefault(group, List.of())));
    Set<String> roles = new LinkedHashSet<>();
    while (!pending.isEmpty()) {
      String role = pending.remove();
      if (roles.add(role)) {
        pending.addAll(partsOfRole.getOrDefault(role, List.of()));
      }
    }
    roles.removeAll(builtIn);
    return Stream.concat(groups.stream(), roles.stream()).toList();
  }
}
