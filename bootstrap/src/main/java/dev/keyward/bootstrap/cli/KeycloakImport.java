package dev.keyward.bootstrap.cli;

import dev.keyward.adapter.keycloak.KeycloakExport;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "keycloak", description = "Import a realm that kc.sh export wrote.")
final class KeycloakImport implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin final ImportRun run = new ImportRun();

  @Parameters(paramLabel = "FILE", description = "The export's file, or its folder.")
  @Nullable Path source;

  @Option(
      names = "--realm",
      paramLabel = "NAME",
      description = "Which realm, if there are several.")
  @Nullable String realm;

  @Option(
      names = "--enable-directory-users",
      description =
          "Let users from LDAP or Kerberos sign in, though the directory is no longer asked.")
  boolean enableDirectoryUsers;

  KeycloakImport(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Path export = Objects.requireNonNull(source);
    KeycloakExport.Choices choices =
        new KeycloakExport.Choices(Optional.ofNullable(realm), enableDirectoryUsers);
    return run.of(terminal, export, now -> new KeycloakExport(export, choices, now));
  }
}
