package dev.keyward.application.movein;

import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.PlainText;
import dev.keyward.domain.movein.MoveInRefusal;
import dev.keyward.domain.movein.RoleName;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Which group each role of one export becomes. */
final class RoleMap {
  private final Map<String, Optional<GroupName>> chosen;
  private final Map<String, Optional<GroupName>> groups = new TreeMap<>();
  private final Map<String, Integer> users = new HashMap<>();

  private RoleMap(Map<String, Optional<GroupName>> chosen) {
    this.chosen = chosen;
  }

  static Outcome<RoleMap> of(Map<String, String> typed) {
    return Outcome.of(
        steps -> {
          Map<String, Optional<GroupName>> chosen = new HashMap<>();
          typed.forEach(
              (role, group) ->
                  chosen.put(
                      role,
                      group.isEmpty()
                          ? Optional.empty()
                          : Optional.of(steps.take(GroupName.parse(group)))));
          return new RoleMap(chosen);
        });
  }

  void note(List<String> roles) {
    for (String role : Set.copyOf(roles)) {
      groups.computeIfAbsent(role, this::decide);
      users.merge(role, 1, Integer::sum);
    }
  }

  /** Once all are noted. Two roles in one group would each gain what the other may do. */
  Outcome<RoleMap> settled() {
    for (String role : chosen.keySet()) {
      if (!groups.containsKey(role)) {
        return Outcome.refused(MoveInRefusal.ROLE_UNKNOWN, role);
      }
    }
    Map<GroupName, String> taken = new HashMap<>();
    for (String role : groups.keySet()) {
      Optional<String> rival =
          groupOf(role)
              .filter(group -> !chosen.containsKey(role))
              .map(group -> taken.putIfAbsent(group, role));
      if (rival.isPresent()) {
        return Outcome.refused(
            MoveInRefusal.GROUP_SHARED, PlainText.clip(rival.get() + " and " + role, 200));
      }
    }
    return Outcome.accepted(this);
  }

  Optional<GroupName> groupOf(String role) {
    return groups.getOrDefault(role, Optional.empty());
  }

  List<ImportSummary.Role> listed(Set<GroupName> inUse) {
    return groups.keySet().stream()
        .map(
            role ->
                new ImportSummary.Role(
                    role,
                    groupOf(role),
                    users.getOrDefault(role, 0),
                    groupOf(role).filter(inUse::contains).isPresent()))
        .toList();
  }

  private Optional<GroupName> decide(String role) {
    return chosen.getOrDefault(role, new RoleName(role).nearestGroup());
  }
}
