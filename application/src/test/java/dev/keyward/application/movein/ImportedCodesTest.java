package dev.keyward.application.movein;

import static dev.keyward.application.testing.World.accepted;
import static dev.keyward.application.testing.World.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.recovery.StartRecovery;
import dev.keyward.application.recoverycode.RecoveryCodes;
import dev.keyward.application.secondfactor.SecondFactors;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.testing.World;
import dev.keyward.application.waysin.Safeguards;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.lineage.Ref;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import dev.keyward.domain.secondfactor.SecondFactorRefusal;
import dev.keyward.domain.waysin.WaysInRefusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportedCodesTest {
  private static final String EMAIL = "owner@example.org";
  private static final String CODE = "B8CDF-23456";

  private final MovedIn site = new MovedIn();
  private final World world = site.world;
  private final Account owner =
      site.account("1", EMAIL, AccountFlag.CONFIRMED, AccountFlag.SECOND_FACTOR);

  @ParameterizedTest
  @CsvSource({
    "B8CDF-23456,b8cdf 23456",
    "23456-78923,2345678923",
    "0a1b8c9d,0A1B8C9D",
    "10293848,10293848"
  })
  void isASecondFactorOnce(String stored, String typed) {
    site.codes(owner, stored, stored);

    assertThat(accepted(show(typed))).isEqualTo(Ref.RECOVERY_CODES);
    assertRefused(show(typed), SecondFactorRefusal.CODE_WRONG);
  }

  @Test
  void eightAndBAreDifferentCharacters() {
    site.codes(owner, CODE);

    assertRefused(show("BBCDF-23456"), SecondFactorRefusal.CODE_WRONG);
  }

  @ParameterizedTest
  @ValueSource(strings = {CODE, "CDFGH-JKMNP", "CDFG-HJKM-NPQR-TVWX"})
  void neverRecoversTheAccountAlone(String code) {
    site.codes(owner, code);

    assertRefused(
        world.use(StartRecovery.class).byCode(EMAIL, code, site.browser),
        AccountRefusal.WRONG_EMAIL_OR_CODE);
    accepted(show(code));
  }

  @Test
  void mailRecoveryStaysOnUntilCodesFromHereReplaceThem() {
    site.codes(owner, CODE);
    SignedIn user = accepted(site.logIn(site.key(owner), owner.handle())).user();
    Safeguards safeguards = world.use(Safeguards.class);

    assertRefused(
        safeguards.turnMailRecoveryOff(user, site.browser), WaysInRefusal.NO_RECOVERY_CODES);
    accepted(world.use(RecoveryCodes.class).create(user, site.browser));

    accepted(safeguards.turnMailRecoveryOff(user, site.browser));
    assertRefused(show(CODE), SecondFactorRefusal.CODE_WRONG);
  }

  private Outcome<Ref> show(String typed) {
    return world
        .use(SecondFactors.class)
        .check(owner, new SecondFactorProof.Code(typed), site.browser);
  }
}
