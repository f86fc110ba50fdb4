package dev.keyward.bootstrap.cli;

import dev.keyward.application.forwardauth.ManageHosts;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.forwardauth.GuardedHost;
import dev.keyward.domain.forwardauth.HostChanges;
import dev.keyward.domain.forwardauth.HostOptions;
import dev.keyward.domain.forwardauth.ListedHost;
import dev.keyward.domain.forwardauth.PathPrefix;
import dev.keyward.domain.forwardauth.PathRule;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "host",
    description = "List the hosts that forward-auth guards. Any other is denied.")
final class HostCommands {
  private final Terminal terminal;

  HostCommands(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(
      name = "add",
      description =
          "Guard a host on all its ports, or change it. Public paths and preflights are replaced. With no option at all, it admits every user.")
  int add(
      @Parameters(
              paramLabel = "HOST",
              description =
                  "Such as app.example.org or '*.apps.example.org'. Write http://app.example.org to allow plain http.")
          String host,
      @Option(
              names = "--group",
              paramLabel = "GROUP",
              description = "Admit only members; may be repeated.")
          @Nullable List<String> groups,
      @Mixin HostFlags flags) {
    return terminal.run(
        beans -> {
          ManageHosts hosts = beans.getBean(ManageHosts.class);
          Optional<ListedHost> before = hosts.find(host);
          // Whoever only gives another option does not mean to let everyone in.
          List<String> admitted =
              groups == null && !flags.changes().equals(HostChanges.NONE)
                  ? before.map(HostCommands::groupsOf).orElse(List.of())
                  : Terminal.orNone(groups);
          return hosts
              .add(host, admitted, flags.changes(), Actor.COMMAND_LINE)
              .map(
                  after -> {
                    before.ifPresent(former -> warnOfLosses(former, after));
                    return summary(after);
                  });
        });
  }

  @Command(name = "list", description = "List the guarded hosts.")
  int list() {
    return terminal.run(
        beans ->
            Outcome.accepted(
                beans.getBean(ManageHosts.class).list().stream()
                    .map(HostCommands::summary)
                    .toList()));
  }

  @Command(name = "remove", description = "Deny a host from now on, unless a wildcard covers it.")
  int remove(@Parameters(paramLabel = "HOST") String host) {
    return terminal.run(
        beans ->
            beans
                .getBean(ManageHosts.class)
                .remove(host, Actor.COMMAND_LINE)
                .map(name -> new Result().with("removed", name)));
  }

  private void warnOfLosses(ListedHost before, ListedHost after) {
    if (!groupsOf(before).isEmpty() && groupsOf(after).isEmpty()) {
      terminal.remark("Warning: this host now admits every user. Give --group to limit it again.");
    }
    if (!before.options().publicPaths().isEmpty() && after.options().publicPaths().isEmpty()) {
      terminal.remark(
          "Warning: this host's public paths need a login now. Give --public-path to keep them open.");
    }
  }

  private static List<String> groupsOf(ListedHost listed) {
    return GroupName.sorted(listed.host().audience().groups());
  }

  private static Result summary(ListedHost listed) {
    GuardedHost host = listed.host();
    HostOptions options = listed.options();
    return new Result()
        .with("host", host.name())
        .with("allows_http", host.allowsHttp())
        .with("groups", groupsOf(listed))
        .with("require", options.requirement().name().toLowerCase(Locale.ROOT))
        .with("public_paths", options.publicPaths().stream().map(PathPrefix::text).toList())
        .with("path_groups", options.pathRules().stream().map(PathRule::text).toList())
        .with("preflights", options.passesPreflights())
        .with("names", options.sendsNames());
  }
}
