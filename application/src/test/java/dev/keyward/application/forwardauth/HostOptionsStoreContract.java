package dev.keyward.application.forwardauth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.account.DirectoryContract;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.account.Audience;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.forwardauth.HostOptions;
import dev.keyward.domain.forwardauth.PathPrefix;
import dev.keyward.domain.forwardauth.PathRule;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every {@link HostOptionsStore} does. Its hosts are stored nowhere. */
public interface HostOptionsStoreContract {
  HostOptionsStore hostOptions();

  private static HostOptions largest() {
    List<PathPrefix> paths =
        IntStream.range(0, HostOptions.MAX_PATHS)
            .mapToObj(n -> new PathPrefix(("/" + n + "aB".repeat(100)).substring(0, 200)))
            .toList();
    Audience most = new Audience(DirectoryContract.mostGroups());
    return new HostOptions(
        Requirement.PASSKEY,
        paths,
        paths.stream().map(path -> new PathRule(path, most)).toList(),
        /* passesPreflights= */ true,
        /* sendsNames= */ false);
  }

  @Test
  default void savingAgainReplacesEvenWithTheLongestNameAndTheMostPaths() {
    String host = ("*." + StoreSamples.word() + ".a".repeat(200)).substring(0, 253);

    for (HostOptions options : List.of(HostOptions.OF_NEW_HOST, largest(), HostOptions.NONE)) {
      hostOptions().save(host, options);

      assertThat(hostOptions().find(host)).contains(options);
    }
  }

  @Test
  default void findsOptionsByTheExactNameOnly() {
    String host = StoreSamples.word() + ".example.org";
    hostOptions().save(host, HostOptions.NONE);

    for (String other : List.of(host + " ", host.toUpperCase(Locale.ROOT), "a." + host, "%")) {
      assertThat(hostOptions().find(other)).isEmpty();
    }
  }

  @Test
  default void listsTheHostsThatRequireAPasskeyNow() {
    String strict = StoreSamples.word();
    String relaxed = StoreSamples.word();
    hostOptions().save(strict, largest());
    hostOptions().save(relaxed, largest());
    hostOptions().save(relaxed, HostOptions.NONE);

    assertThat(hostOptions().requiringPasskey()).contains(strict).doesNotContain(relaxed);
  }
}
