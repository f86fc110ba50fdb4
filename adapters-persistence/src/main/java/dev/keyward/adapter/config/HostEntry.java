package dev.keyward.adapter.config;

import dev.keyward.application.config.DeclaredHost;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.forwardauth.ForwardAuthRefusal;
import dev.keyward.domain.forwardauth.HostChanges;
import dev.keyward.domain.forwardauth.HostOptions;
import dev.keyward.domain.forwardauth.PathPrefix;
import dev.keyward.domain.forwardauth.PathRule;
import dev.keyward.domain.passkey.RelyingParty;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a host. Its keys are the options of {@code host add}. */
final class HostEntry {
  static final List<String> KEYS =
      List.of("host", "group", "require", "public-path", "path-group", "preflights", "names");

  private HostEntry() {}

  static DeclaredHost read(Section entry, RelyingParty keyward) {
    String host = entry.required("host");
    List<String> groups = entry.limits("group", group -> GroupName.parseAll(List.of(group)));
    HostChanges changes =
        new HostChanges(
            entry.choice("require", Requirement.values()),
            entry.texts("public-path", PathPrefix::parse),
            Optional.of(entry.limits("path-group", PathRule::parse)),
            entry.flag("preflights").orElse(false),
            entry.flag("names"));
    return entry.take(
        DeclaredHost.of(host, groups, changes, keyward),
        Map.of(
            ForwardAuthRefusal.HOST_INVALID,
            "host",
            ForwardAuthRefusal.HOST_IS_TOO_WIDE,
            "host",
            ForwardAuthRefusal.HOST_IS_KEYWARDS,
            "host",
            AccountRefusal.TOO_MANY_GROUPS,
            "group",
            ForwardAuthRefusal.TOO_MANY_PATHS,
            changes.publicPaths().size() > HostOptions.MAX_PATHS ? "public-path" : "path-group"));
  }
}
