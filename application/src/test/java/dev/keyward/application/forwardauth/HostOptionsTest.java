package dev.keyward.application.forwardauth;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static dev.keyward.domain.audit.Actor.COMMAND_LINE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.admin.ManageUsers;
import dev.keyward.application.session.PasskeyDemand;
import dev.keyward.domain.account.Audience;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.forwardauth.AppUrl;
import dev.keyward.domain.forwardauth.ForwardAuthRefusal;
import dev.keyward.domain.forwardauth.GuardedHost;
import dev.keyward.domain.forwardauth.HostChanges;
import dev.keyward.domain.forwardauth.HostOptions;
import dev.keyward.domain.forwardauth.ListedHost;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.RelyingParty;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HostOptionsTest extends GuardedApps {
  private final ManageHosts hosts = world.use(ManageHosts.class);
  private final HostGuard guard = world.use(HostGuard.class);

  @Test
  void aWeakSessionGetsNoCodeAndItsPassStopsWorking() {
    CredentialId key = owner.addPasskey();
    String weak = passAt(APP);

    accepted(change(HostChanges.requiring(Requirement.PASSKEY)));

    assertRefused(guard.verify(APP, weak), ForwardAuthRefusal.PASSKEY_NEEDED);
    assertRefused(begin(APP), ForwardAuthRefusal.PASSKEY_NEEDED);
    owner.switchTo(key);
    accepted(guard.verify(APP, passAt(APP)));
  }

  @Test
  void whoeverMayEnterAPasskeyOnlyHostHasTheirWaysInGuarded() {
    PasskeyDemand demand = world.use(PasskeyDemand.class);
    assertThat(demand.concerns(owner.account())).isFalse();

    accepted(change(HostChanges.requiring(Requirement.PASSKEY)));
    assertThat(demand.concerns(owner.account())).isTrue();

    list(APP.host(), "staff");
    assertThat(demand.concerns(owner.account())).isFalse();
    assertRefused(begin(APP), ForwardAuthRefusal.NOT_IN_GROUP);

    list(APP.host());
    accepted(hosts.remove(APP.host(), COMMAND_LINE));
    assertThat(demand.concerns(owner.account())).isFalse();
  }

  @Test
  void everyRuleThatMayHoldMustBeMetAndSoMustTheHostsGroups() {
    accepted(
        world
            .use(ManageUsers.class)
            .regroup(owner.account().id(), held -> Set.of(new GroupName("ops")), COMMAND_LINE));
    accepted(change(paths(List.of(), "/admin/=ops,owners", "/admin/keys=owners")));
    String pass = passAt(APP);

    accepted(guard.verify(at("/admin/users"), pass));
    assertRefused(guard.verify(at("/admin/keys/1"), pass), ForwardAuthRefusal.NOT_IN_PATH_GROUP);
    assertRefused(guard.verify(at("/x/..;/y"), pass), ForwardAuthRefusal.NOT_IN_PATH_GROUP);
    assertRefused(begin(at("/admin/keys")), ForwardAuthRefusal.NOT_IN_PATH_GROUP);
    list(APP.host(), "staff");
    assertRefused(guard.verify(at("/admin/users"), pass), ForwardAuthRefusal.NOT_IN_GROUP);
  }

  @Test
  void aRuleWinsOverAPublicPath() {
    HostOptions options = accepted(change(paths(List.of("/api/"), "/api/admin/=ops"))).options();

    assertThat(options.isPublic(at("/api/items"))).isTrue();
    assertThat(options.isPublic(at("/api/Admin"))).isFalse();
  }

  @Test
  void addingAgainWithoutOptionsKeepsWhatGuardsAndClosesWhatOpens() {
    HostOptions before =
        accepted(
                change(
                    new HostChanges(
                        Optional.of(Requirement.PASSKEY),
                        List.of("/api/"),
                        Optional.of(List.of("/admin/=ops")),
                        /* passesPreflights= */ true,
                        Optional.empty())))
            .options();

    list(APP.host());

    assertThat(accepted(guard.hostOf(APP)).options())
        .isEqualTo(
            new HostOptions(
                Requirement.PASSKEY,
                List.of(),
                before.pathRules(),
                /* passesPreflights= */ false,
                /* sendsNames= */ true));
  }

  @Test
  void aHostFromBeforeOptionsIsSentNoNamesEvenWhenAddedAgain() {
    world
        .stores
        .hosts()
        .save(new GuardedHost("old.example.org", /* allowsHttp= */ false, Audience.EVERYONE));

    list("old.example.org", "staff");

    assertThat(accepted(guard.hostOf(url("https://old.example.org"))).options())
        .isEqualTo(HostOptions.NONE);
  }

  @Test
  void aMalformedOptionChangesNothing() {
    for (String rule : List.of("/admin/", "/admin/=", "admin=ops", "/admin/=two words")) {
      assertRefused(change(paths(List.of("/api/"), rule)), ForwardAuthRefusal.PATH_RULE_INVALID);
    }
    assertRefused(change(paths(List.of("/api/*"))), ForwardAuthRefusal.PATH_INVALID);
    assertRefused(
        change(paths(Collections.nCopies(HostOptions.MAX_PATHS + 1, "/a"))),
        ForwardAuthRefusal.TOO_MANY_PATHS);
    assertThat(accepted(guard.hostOf(APP)).options()).isEqualTo(HostOptions.OF_NEW_HOST);
  }

  @ParameterizedTest
  @CsvSource({
    "app.example.org, app.example.org",
    "a.b.example.org, *.example.org",
    "a.lab.example.org, *.lab.example.org",
    "lab.example.org, *.example.org",
    "xlab.example.org, *.example.org"
  })
  void theMostSpecificListingHolds(String host, String listing) {
    list("*.example.org");
    list("*.lab.example.org");

    assertThat(accepted(guard.hostOf(url("https://" + host))).host().name()).isEqualTo(listing);
  }

  @Test
  void aWildcardCoversNeitherItsParentNorKeywardAndAPassOpensOneHost() {
    list("*.example.net");
    AppUrl first = url("https://a.example.net");
    String pass = passAt(first);

    accepted(guard.verify(first, pass));
    assertRefused(guard.verify(url("https://b.example.net"), pass), ForwardAuthRefusal.NO_PASS);
    assertRefused(begin(url("https://example.net")), ForwardAuthRefusal.HOST_NOT_LISTED);
    world.provide(new RelyingParty("example.net", "Example", Set.of(first.origin())));
    assertRefused(
        world.use(HostGuard.class).verify(first, pass), ForwardAuthRefusal.HOST_IS_KEYWARDS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"*.com", "*.COM.", "http://*.lan", "*.co.uk", "*.0.0.1"})
  void refusesAWildcardOverOtherPeoplesHosts(String typed) {
    assertRefused(hosts.add(typed, List.of(), COMMAND_LINE), ForwardAuthRefusal.HOST_IS_TOO_WIDE);
  }

  private static AppUrl at(String target) {
    return url(APP.origin() + target);
  }

  private static HostChanges paths(List<String> publicPaths, String... rules) {
    return new HostChanges(
        Optional.empty(),
        publicPaths,
        Optional.of(List.of(rules)),
        /* passesPreflights= */ false,
        Optional.empty());
  }

  private Outcome<ListedHost> change(HostChanges changes) {
    return hosts.add(APP.host(), List.of(), changes, COMMAND_LINE);
  }

  private String passAt(AppUrl url) {
    return accepted(handover.finish(accepted(begin(url)), url, state)).pass();
  }
}
