package dev.keyward.application.admin;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.domain.audit.Actor.COMMAND_LINE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.client.ManageClients;
import dev.keyward.application.forwardauth.ManageHosts;
import dev.keyward.application.identity.ClaimStore;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.common.Slice;
import dev.keyward.domain.forwardauth.HostChanges;
import dev.keyward.domain.identity.ClaimHolder;
import dev.keyward.domain.identity.CustomClaim;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class GroupsTest {
  private static final GroupName STAFF = new GroupName("staff");

  private final World world = new World();

  @Test
  void listsEveryGroupThatAnythingNamesWithWhatItOpens() {
    accepted(
        world
            .use(OperatorLinks.class)
            .invite("guest@example.org", List.of("idle", "staff"), COMMAND_LINE));
    accepted(
        world
            .use(ManageClients.class)
            .add(
                new ManageClients.Draft(
                    "Wiki",
                    List.of("https://wiki.example.org/cb"),
                    List.of(),
                    List.of("staff", "writers"),
                    /* isPublic= */ false),
                COMMAND_LINE));
    accepted(
        world
            .use(ManageHosts.class)
            .add(
                "app.example.org",
                List.of("staff"),
                new HostChanges(
                    Optional.empty(),
                    List.of(),
                    Optional.of(List.of("/ops/=ops")),
                    /* passesPreflights= */ false,
                    Optional.empty()),
                COMMAND_LINE));
    accepted(
        world
            .use(ManageClaims.class)
            .set(
                ClaimHolder.of(new GroupName("paid")),
                "plan",
                CustomClaim.Type.TEXT,
                List.of("gold"),
                COMMAND_LINE));

    Groups.Listing listing = world.use(Groups.class).list(1);

    assertThat(listing.complete()).isTrue();
    assertThat(listing.groups().items())
        .map(
            group ->
                group.name().text()
                    + " "
                    + group.members()
                    + " "
                    + group.uses().stream().map(use -> use.kind() + ":" + use.name()).toList())
        .containsExactly(
            "admin 0 [ADMIN_PAGES:]",
            "idle 1 []",
            "ops 0 [PATH:app.example.org/ops/]",
            "paid 0 [CLAIM:plan]",
            "staff 1 [APP:Wiki, HOST:app.example.org]",
            "writers 0 [APP:Wiki]");
    assertThat(world.use(Groups.class).foremost(5))
        .map(GroupName::text)
        .containsExactlyInAnyOrder("admin", "ops", "paid", "staff", "writers");
  }

  @Test
  void countsAndPagesMoreAccountsThanOneBatchHolds() {
    for (int i = 0; i < 1030; i++) {
      world
          .stores
          .accounts()
          .add(
              StoreSamples.signUp(StoreSamples.address())
                  .inGroups(Set.of(STAFF, new GroupName("g" + i % 30))));
    }

    Slice<Groups.Group> second = world.use(Groups.class).list(2).groups();
    Slice<UserSearch.User> last = world.use(UserSearch.class).membersOf(STAFF, 42);

    assertThat(second.items())
        .hasSize(32 - Slice.SIZE)
        .endsWith(new Groups.Group(STAFF, 1030, List.of()));
    assertThat(last.items()).hasSize(5);
    assertThat(last.hasMore()).isFalse();
  }

  @Test
  void aChangeOfMembershipLeavesTheOtherGroupsAndTheLastAdmin() {
    Person owner = world.person("owner@example.org");
    owner.joinAdmins();
    ManageUsers users = world.use(ManageUsers.class);
    AccountId id = owner.account().id();

    assertThat(accepted(users.addTo(STAFF, id, COMMAND_LINE)).groups())
        .containsExactlyInAnyOrder(GroupName.ADMIN, STAFF);
    assertThat(users.removeFrom(GroupName.ADMIN, id, COMMAND_LINE).ifRefused()).isPresent();
    assertThat(accepted(users.removeFrom(STAFF, id, COMMAND_LINE)).groups())
        .containsExactly(GroupName.ADMIN);
  }

  @Test
  void saysSoWhereAReleasedClaimStoreCannotListItsGroups() {
    world.provide(
        new ClaimStore() {
          @Override
          public List<CustomClaim> of(List<ClaimHolder> holders) {
            return List.of();
          }

          @Override
          public void save(CustomClaim claim) {}

          @Override
          public boolean remove(ClaimHolder holder, String name) {
            return false;
          }
        });

    assertThat(world.use(Groups.class).list(1).complete()).isFalse();
  }
}
