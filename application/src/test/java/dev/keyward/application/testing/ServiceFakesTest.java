package dev.keyward.application.testing;

import dev.keyward.application.account.PasswordHasher;
import dev.keyward.application.account.PasswordHasherContract;
import dev.keyward.application.common.Randomness;
import dev.keyward.application.common.RandomnessContract;
import dev.keyward.application.common.Sealer;
import dev.keyward.application.common.SealerContract;
import dev.keyward.application.common.Time;
import dev.keyward.application.common.TimeContract;
import dev.keyward.application.mail.LinkAddresses;
import dev.keyward.application.mail.LinkAddressesContract;
import dev.keyward.application.mail.Mailer;
import dev.keyward.application.mail.MailerContract;
import dev.keyward.application.oidc.IdTokenSigner;
import dev.keyward.application.oidc.IdTokenSignerContract;
import dev.keyward.application.password.PasswordStrength;
import dev.keyward.application.password.PasswordStrengthContract;
import dev.keyward.domain.account.EmailAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Nested;

/** The fakes of the ports that store nothing keep their contracts. */
class ServiceFakesTest {
  @Nested
  class Mailing implements MailerContract {
    private final FakeMailer mailer = new FakeMailer();

    @Override
    public Mailer mailer() {
      return mailer;
    }

    /** The fake has no wording, so a mail reads as its link. */
    @Override
    public List<String> receivedBy(EmailAddress recipient) {
      return mailer.attempted.stream()
          .filter(mail -> mail.to().equals(recipient))
          .map(mail -> mail.link().map(URI::toString).orElse(""))
          .toList();
    }

    @Override
    public Map<String, Mailer> failingMailers() {
      mailer.says = Mailer.Delivery.DEFERRED;
      return Map.of("it is told to defer", mailer);
    }
  }

  @Nested
  class Linking implements LinkAddressesContract {
    @Override
    public LinkAddresses addresses() {
      return new FakeLinkAddresses();
    }
  }

  @Nested
  class Hashing implements PasswordHasherContract {
    private final FakeHasher hasher = new FakeHasher();

    @Override
    public PasswordHasher hasher() {
      return hasher;
    }
  }

  @Nested
  class Judging implements PasswordStrengthContract {
    @Override
    public PasswordStrength strength() {
      return new FakeStrength();
    }
  }

  @Nested
  class Sealing implements SealerContract {
    @Override
    public Sealer sealer() {
      return new FakeSealer(World.secret(0));
    }

    @Override
    public Sealer sealerWithAnotherKey() {
      return new FakeSealer(World.secret(1));
    }
  }

  @Nested
  class Signing implements IdTokenSignerContract {
    @Override
    public IdTokenSigner signer(String issuer) {
      return new FakeSigner();
    }
  }

  @Nested
  class Timing implements TimeContract {
    @Override
    public Time time() {
      FakeTime time = new FakeTime();
      time.pass(Duration.ofNanos(1_500_000));
      return time;
    }
  }

  @Nested
  class Drawing implements RandomnessContract {
    @Override
    public Randomness randomness() {
      return new FakeRandomness();
    }
  }
}
