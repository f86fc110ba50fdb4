package dev.keyward.application.movein;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;

import dev.keyward.application.session.SignedIn;
import dev.keyward.application.waysin.RemoveWayIn;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.PasskeyRefusal;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuidCaseTest {
  private static final String LOWER = "0b9f6c1e-7a52-4c1d-9e3a-5d2f8b7c6a10";
  private static final String CAPITALS = "0B9F6C1E-7A52-4C1D-9E3A-5D2F8B7C6A10";

  private final MovedIn site = new MovedIn();

  @ParameterizedTest
  @CsvSource({CAPITALS + "," + LOWER, CAPITALS + "," + CAPITALS, LOWER + "," + CAPITALS})
  void aPasskeyCarriesItsOwnersGuidInEitherCaseUntilItIsDeleted(String stored, String carried) {
    Account owner = site.account(stored, "owner@example.org", AccountFlag.CONFIRMED);
    CredentialId key = site.key(owner);

    SignedIn user = accepted(site.logIn(key, handle(carried))).user();
    accepted(site.world.use(RemoveWayIn.class).keys(user, Set.of(key), site.browser));

    assertRefused(site.logIn(key, handle(carried)), PasskeyRefusal.DELETED);
  }

  @ParameterizedTest
  @CsvSource({"OWNER,owner", CAPITALS + ",0b9f6c1e-7a52-4c1d-9e3a-5d2f8b7c6a11"})
  void anyOtherHandleMustMatchExactly(String stored, String carried) {
    Account owner = site.account(stored, "owner@example.org", AccountFlag.CONFIRMED);

    assertRefused(site.logIn(site.key(owner), handle(carried)), PasskeyRefusal.WRONG_USER_HANDLE);
  }

  private static UserHandle handle(String text) {
    return new UserHandle(Bytes.utf8(text));
  }
}
