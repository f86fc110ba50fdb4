package dev.keyward.application.admin;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.domain.audit.Actor.COMMAND_LINE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.account.Claims;
import dev.keyward.application.testing.StoreSamples;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.Standing;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An invitation, and strangers' sign-ups under the same address. */
class ClaimsOnAnAddressTest {
  private static final String EMAIL = "guest@example.org";

  private final World world = new World();
  private final OperatorLinks.Issued invitation =
      accepted(world.use(OperatorLinks.class).invite(EMAIL, List.of("admin"), COMMAND_LINE));

  @BeforeEach
  void signUpUnderItAndUnderALongerOne() {
    IntStream.range(0, 120)
        .forEach(i -> world.stores.accounts().addNew(StoreSamples.signUp(EmailAddress.of(EMAIL))));
    world.stores.accounts().addNew(StoreSamples.signUp(EmailAddress.of(EMAIL + ".uk")));
  }

  @Test
  void theAddressStandsForTheInvitation() {
    assertThat(accepted(world.use(UserDirectory.class).find(EMAIL)))
        .isEqualTo(invitation.account());
  }

  @Test
  void deletingItLeavesNoneOfThem() {
    accepted(
        world.use(ManageUsers.class).deleteWithAddress(invitation.account().id(), COMMAND_LINE));

    assertThat(world.use(UserDirectory.class).search(EMAIL, 0, 200))
        .map(account -> account.email().text())
        .containsExactly(EMAIL + ".uk");
  }

  @Test
  void withoutAnInvitationItStandsForASignUpAndNeverCountsTheOwner() {
    accepted(world.use(ManageUsers.class).delete(invitation.account().id(), COMMAND_LINE));
    assertThat(accepted(world.use(UserDirectory.class).find(EMAIL)).standing())
        .isEqualTo(Standing.UNCONFIRMED);
    assertThat(invitation.account().standing()).isEqualTo(Standing.INVITED);

    world
        .stores
        .accounts()
        .add(StoreSamples.signUp(EmailAddress.of(EMAIL)).with(AccountFlag.IMPORTED).confirm());

    assertThat(world.use(Claims.class).on(EmailAddress.of(EMAIL))).hasSize(120);
    assertThat(world.stores.accounts().findImportedUnconfirmed(EmailAddress.of(EMAIL))).isEmpty();
  }
}
