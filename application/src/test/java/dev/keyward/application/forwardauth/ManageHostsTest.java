package dev.keyward.application.forwardauth;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static dev.keyward.domain.audit.Actor.COMMAND_LINE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.testing.World;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.Audience;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.forwardauth.ForwardAuthRefusal;
import dev.keyward.domain.forwardauth.GuardedHost;
import dev.keyward.domain.forwardauth.ListedHost;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManageHostsTest {
  private final ManageHosts hosts = new World().use(ManageHosts.class);

  @ParameterizedTest
  @CsvSource({
    "App.Example.org, app.example.org, false",
    "https://app.example.org:8443/, app.example.org, false",
    "http://app.example.org, app.example.org, true",
    "app.localhost, app.localhost, true"
  })
  void listsAHostByItsNameAlone(String typed, String name, boolean allowsHttp) {
    accepted(add(typed));

    assertThat(hosts.list())
        .map(ListedHost::host)
        .containsExactly(new GuardedHost(name, allowsHttp, Audience.EVERYONE));
  }

  @Test
  void refusesWhatIsNoHostName() {
    for (String typed :
        List.of(
            "",
            "*",
            "a.*.example.org",
            "*.*.example.org",
            "*app.example.org",
            "*." + "a.".repeat(125) + "org",
            "app.example.org/admin",
            "ftp://app.example.org",
            "a.".repeat(126) + "org")) {
      assertRefused(add(typed), ForwardAuthRefusal.HOST_INVALID);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"example.org", "EXAMPLE.org.", "http://example.org:3000"})
  void refusesKeywardsOwnHost(String typed) {
    assertRefused(add(typed), ForwardAuthRefusal.HOST_IS_KEYWARDS);
    assertThat(hosts.list()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", ",", "two words", "staff\r\nRemote-User: x"})
  void aBlankOrMalformedGroupDoesNotOpenTheHostToEveryone(String group) {
    assertRefused(add("app.example.org", group), AccountRefusal.GROUP_INVALID);
    assertThat(hosts.list()).isEmpty();
  }

  @Test
  void refusesTooManyGroups() {
    assertRefused(
        add(
            "app.example.org",
            IntStream.rangeClosed(0, GroupName.MAX_PER_HOLDER)
                .mapToObj(n -> "g" + n)
                .toArray(String[]::new)),
        AccountRefusal.TOO_MANY_GROUPS);
  }

  @Test
  void removesOnlyWhatIsListed() {
    accepted(add("app.example.org"));

    accepted(hosts.remove("APP.example.org", COMMAND_LINE));
    assertRefused(
        hosts.remove("app.example.org", COMMAND_LINE), ForwardAuthRefusal.HOST_NOT_LISTED);
  }

  private Outcome<ListedHost> add(String host, String... groups) {
    return hosts.add(host, List.of(groups), COMMAND_LINE);
  }
}
