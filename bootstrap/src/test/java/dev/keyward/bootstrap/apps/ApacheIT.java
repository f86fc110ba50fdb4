package dev.keyward.bootstrap.apps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.keyward.bootstrap.browser.People;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Apache's mod_auth_openidc, on docs/examples/apache-openidc.conf. */
class ApacheIT {
  private static final Path APACHE = RunningApp.CHECKOUT.resolve(".tools/apache/usr");
  private static RunningApp app;
  private static String guarded;

  @RegisterExtension final People people = new People();

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    assumeTrue(Files.exists(Path.of("/usr/bin/apt-get")), "Apache comes from Debian's packages");
    assertThat(APACHE).as("unpacked by scripts/test").exists();
    app =
        new RunningApp(
            folder,
            "--name Apache --redirect-uri APP/private/callback --logout-uri APP/goodbye"
                + " --backchannel-logout-uri APP/private/callback?logout=backchannel");
    guarded = app.origin + "/private/hello";
    // With -X there is one process, which signals no other when it stops.
    ProcessBuilder apache =
        new ProcessBuilder(
            APACHE.resolve("sbin/apache2").toString(), "-X", "-f", writeSite(folder).toString());
    apache.environment().put("COOKIE_SECRET", UUID.randomUUID().toString());
    try (Stream<Path> libraries = Files.list(APACHE.resolve("lib"))) {
      apache
          .environment()
          .put("LD_LIBRARY_PATH", libraries.map(Path::toString).collect(Collectors.joining(":")));
    }
    app.start(apache);
  }

  @AfterAll
  static void stop() {
    if (app != null) {
      app.close();
    }
  }

  @Test
  void aLogoutOnEitherSideReachesTheOther() {
    AppUser user = new AppUser(people);
    user.logInAt(guarded);
    user.page.navigate(app.origin + "/private/callback?logout=" + app.origin + "/goodbye");
    user.sees("Goodbye");
    assertThat(user.person.loggedInAs()).isEmpty();

    user.logInAt(guarded);
    user.losesTheSessionAt(guarded, user::logOutAtKeyward);
  }

  private static Path writeSite(Path folder) throws IOException {
    // Started by root, Apache reads its pages as nobody.
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
    Path pages = Files.createDirectories(folder.resolve("pages/private"));
    Files.writeString(
        pages.resolve("hello"), "Hello, <!--#echo encoding='none' var='OIDC_CLAIM_name' -->");
    Files.writeString(pages.resolveSibling("goodbye"), "Goodbye");
    String modules =
        Stream.of("mpm_event", "authn_core", "authz_core", "authz_user", "include", "auth_openidc")
            .map(
                name ->
                    "LoadModule %s_module \"%s/lib/apache2/modules/mod_%s.so\"\n"
                        .formatted(name, APACHE, name))
            .collect(Collectors.joining());
    String site =
        """
        ServerRoot "%s"
        ServerName 127.0.0.1
        Listen 127.0.0.1:%d
        User #65534
        Group #65534
        DefaultRuntimeDir .
        PidFile apache.pid
        ErrorLog "%s"
        DocumentRoot pages
        <Location />
          Options +Includes
          SetOutputFilter INCLUDES
          ForceType "text/plain; charset=utf-8"
        </Location>
        Include "%s/docs/examples/apache-openidc.conf"
        """
            .formatted(folder, app.port, app.log, RunningApp.CHECKOUT);
    return Files.writeString(folder.resolve("apache.conf"), modules + site);
  }
}
