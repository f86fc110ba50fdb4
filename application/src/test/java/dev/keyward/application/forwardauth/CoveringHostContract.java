package dev.keyward.application.forwardauth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.InMemoryStores;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.domain.account.Audience;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.forwardauth.GuardedHost;
import dev.keyward.domain.forwardauth.HostOptions;
import dev.keyward.domain.forwardauth.ListedHost;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What {@link HostOptionsStore#findCovering} does, for a store that overrides it. */
public interface CoveringHostContract {
  HostOptionsStore hostOptions();

  HostStore hosts();

  private static GuardedHost host(String name) {
    return new GuardedHost(
        name, /* allowsHttp= */ true, new Audience(Set.of(new GroupName("staff"))));
  }

  private Optional<String> covering(String name) {
    return hostOptions().findCovering(name, hosts()).map(listed -> listed.host().name());
  }

  @Test
  default void findsTheHostItselfOrElseTheClosestWildcard() {
    String domain = StoreSamples.word() + ".org";
    List.of("*.", "*.b.", "a.b.").forEach(start -> hosts().save(host(start + domain)));
    assertThat(covering("a.b." + domain)).contains("a.b." + domain);
    assertThat(covering("z.a.b." + domain)).contains("*.b." + domain);
    assertThat(covering("b." + domain)).contains("*." + domain);
    assertThat(covering("ab." + domain)).contains("*." + domain);
    assertThat(covering("a.".repeat(5000) + domain)).contains("*." + domain);
    assertThat(covering(domain)).isEmpty();
    assertThat(covering("a.x" + domain)).isEmpty();
  }

  @Test
  default void findsTheLongestWildcard() {
    String parent = (StoreSamples.word() + ".aa".repeat(100)).substring(0, 251);
    hosts().save(host("*." + parent));
    assertThat(covering("app." + parent)).contains("*." + parent);
  }

  @Test
  default void givesTheOptionsOfTheListingThatHolds() {
    String domain = StoreSamples.word() + ".org";
    hosts().save(host("*." + domain));
    hostOptions().save("*." + domain, HostOptions.OF_NEW_HOST);
    hosts().save(host("old." + domain));
    hostOptions().save("removed." + domain, HostOptions.NONE);
    assertThat(hostOptions().findCovering("old." + domain, hosts()))
        .contains(new ListedHost(host("old." + domain), HostOptions.NONE));
    assertThat(hostOptions().findCovering("removed." + domain, hosts()))
        .contains(new ListedHost(host("*." + domain), HostOptions.OF_NEW_HOST));
  }

  @Test
  default void asksAHostStoreOfAnotherKind() {
    String name = StoreSamples.word() + ".org";
    HostStore elsewhere = new InMemoryStores().hosts();
    hosts().save(host(name));
    assertThat(hostOptions().findCovering(name, elsewhere)).isEmpty();
    elsewhere.save(host("*." + name));
    assertThat(hostOptions().findCovering("a." + name, elsewhere))
        .contains(new ListedHost(host("*." + name), HostOptions.NONE));
  }
}
