package dev.keyward.domain.forwardauth;

import dev.keyward.domain.account.Audience;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.common.Outcome;
import java.util.List;

/** A part of a host that only some of its audience may open. */
public record PathRule(PathPrefix path, Audience audience) {
  /** From {@code /admin/=ops,owners}. */
  public static Outcome<PathRule> parse(String typed) {
    return Outcome.of(
        steps -> {
          String[] parts = typed.split("=", 2);
          steps.require(parts.length == 2, ForwardAuthRefusal.PATH_RULE_INVALID);
          return new PathRule(
              steps.take(
                  PathPrefix.parse(parts[0]).ifAccepted(), ForwardAuthRefusal.PATH_RULE_INVALID),
              new Audience(
                  steps.take(
                      GroupName.parseAll(List.of(parts[1])).ifAccepted(),
                      ForwardAuthRefusal.PATH_RULE_INVALID)));
        });
  }

  /** What {@link #parse} reads. */
  public String text() {
    return path.text() + "=" + String.join(",", GroupName.sorted(audience.groups()));
  }
}
