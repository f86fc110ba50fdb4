package dev.keyward.bootstrap.proxy;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Runs a proxy in front of the {@link GuardedSite} for the tests of one class. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class BehindProxy {
  RunningProxy proxy;

  abstract Proxy kind();

  String edited(String sites) {
    return sites;
  }

  @BeforeAll
  void startProxy(@TempDir Path folder) throws IOException, GeneralSecurityException {
    proxy =
        new RunningProxy(
            kind(),
            GuardedSite.KEYWARD,
            List.of(
                GuardedSite.STAFF,
                GuardedSite.APP,
                GuardedSite.UNLISTED,
                GuardedSite.MIXED,
                GuardedSite.STRICT,
                GuardedSite.BELOW_WILDCARD),
            this::edited,
            folder);
  }

  @AfterAll
  void stopProxy() throws IOException {
    proxy.close();
  }
}
