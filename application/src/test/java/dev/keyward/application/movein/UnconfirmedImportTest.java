package dev.keyward.application.movein;

import static dev.keyward.application.testing.World.PASSWORD;
import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.admin.OperatorLinks;
import dev.keyward.application.signup.ConfirmElsewhere;
import dev.keyward.application.signup.ConfirmSignUp;
import dev.keyward.application.signup.SignUp;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.movein.ForeignUser;
import dev.keyward.domain.session.Browser;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UnconfirmedImportTest {
  private static final String EMAIL = "owner@example.org";

  private final World world = new World();
  private final Browser browser = world.newBrowser();

  @Test
  void anInvitationConfirmsTheImportedAccountItself() {
    Account imported = imported(Set.of());

    URI link =
        accepted(world.use(OperatorLinks.class).invite(EMAIL, List.of(), Actor.COMMAND_LINE))
            .link();

    assertThat(
            accepted(
                world
                    .use(ConfirmElsewhere.class)
                    .withPassword(link.getSchemeSpecificPart(), new Password(PASSWORD), browser)))
        .isEqualTo(imported.with(AccountFlag.INVITED).confirm());
  }

  @ParameterizedTest
  @EnumSource(names = {"DISABLED", "SECOND_FACTOR"})
  void signingUpAnewShakesOffNoGuard(AccountFlag guard) {
    Account imported = imported(Set.of(guard));

    Token link =
        accepted(world.use(SignUp.class).withPassword(EMAIL, World.twice(PASSWORD), browser));

    assertRefused(
        world.use(ConfirmSignUp.class).inSameBrowser(link.text(), browser),
        AccountRefusal.EMAIL_TAKEN);
    assertThat(world.stores.accounts().find(imported.id())).contains(imported);
  }

  private Account imported(Set<AccountFlag> flags) {
    Account account =
        new ForeignUser(
                new UserHandle(Bytes.utf8("old id")),
                EmailAddress.of(EMAIL),
                Optional.empty(),
                flags)
            .toAccount(Optional.of(world.hasher.hash(new Password(PASSWORD))), world.now());
    world.stores.accounts().addNew(account);
    return account;
  }
}
