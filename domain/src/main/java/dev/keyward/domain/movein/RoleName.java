package dev.keyward.domain.movein;

import dev.keyward.domain.account.GroupName;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;

/** The name of a role or a group in another system, which may hold any character. */
public record RoleName(String text) {
  /** An admin of the old site's content is no admin of everyone's sign-in. */
  private static final GroupName NOT_ADMIN = new GroupName("imported-admin");

  /**
   * The nearest group, and never {@code admin}. Empty if letters would be lost, or it is too long.
   */
  public Optional<GroupName> nearestGroup() {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT);
    if (plain.codePoints().anyMatch(c -> c > 0x7F && Character.isLetterOrDigit(c))) {
      return Optional.empty();
    }
    return GroupName.parse(plain.replaceAll("[^a-z0-9._-]+", "-").replaceAll("^[._-]+|-$", ""))
        .ifAccepted()
        .map(group -> group.equals(GroupName.ADMIN) ? NOT_ADMIN : group);
  }
}
