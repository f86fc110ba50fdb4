package dev.keyward.bootstrap.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

@NeedsRelease
class ReleasedSurfaceIT {
  private static Set<String> surface;

  @BeforeAll
  static void findTheSurface() throws IOException, ClassNotFoundException {
    surface = SupportedSurface.of(Build.released());
    Files.write(Build.today().folder().resolve("bootstrap/target/supported-surface.txt"), surface);
  }

  @Test
  void aProgramWrittenAgainstItStillCompilesAndLinks() {
    assertThat(
            BreakingChanges.between(
                Build.released().libraries(), Build.today().libraries(), surface))
        .as("changes that break the supported surface of the last release")
        .isEmpty();
  }

  @Test
  void itHoldsEachKindOfPromisedTypeAndNoInternals() {
    assertThat(surface)
        .map(name -> name.substring(name.lastIndexOf('.') + 1))
        .contains("Mailer", "GrantStore", "Account", "GroupName", "Outcome$Refused")
        .contains("Stores", "InMemoryStores", "AllStoreContracts$Bound", "HostStoreContract")
        .contains("SoftwareAuthenticator", "KeywardRules", "AdapterLibraries")
        .doesNotContain("PasskeySignIn", "WaysIn", "Ticket", "Actor", "World");
  }
}
