package dev.keyward.application.testing;

import dev.keyward.application.account.AccountStoreContract;
import dev.keyward.application.account.AddressOwnershipContract;
import dev.keyward.application.account.AdminsContract;
import dev.keyward.application.account.DirectoryContract;
import dev.keyward.application.admin.StatisticsStoreContract;
import dev.keyward.application.audit.AuditStoreContract;
import dev.keyward.application.challenge.SpentChallengeStoreContract;
import dev.keyward.application.client.ClientStoreContract;
import dev.keyward.application.common.SignInTransactionsContract;
import dev.keyward.application.common.TransactionsContract;
import dev.keyward.application.forwardauth.HostStoreContract;
import dev.keyward.application.grant.GrantStoreContract;
import dev.keyward.application.mail.LinkStoreContract;
import dev.keyward.application.mail.MailStoreContract;
import dev.keyward.application.movein.BulkStoreContract;
import dev.keyward.application.oidc.SigningKeyStoreContract;
import dev.keyward.application.passkey.PasskeyStoreContract;
import dev.keyward.application.ratelimit.AttemptStoreContract;
import dev.keyward.application.recoverycode.RecoveryCodeStoreContract;
import dev.keyward.application.secondfactor.AuthenticatorAppStoreContract;
import dev.keyward.application.session.SessionStoreContract;
import org.junit.jupiter.api.Nested;

/** Extend this to hold a set of stores to every contract. A new contract gets a class here. */
public abstract class AllStoreContracts {
  protected abstract Stores stores();

  /** Hands the stores to a contract. */
  public abstract class Bound implements StoreContract {
    @Override
    public Stores stores() {
      return AllStoreContracts.this.stores();
    }
  }

  @Nested
  public class Accounts extends Bound implements AccountStoreContract {}

  @Nested
  public class Addresses extends Bound implements AddressOwnershipContract {}

  @Nested
  public class Directory extends Bound implements DirectoryContract {}

  @Nested
  public class Bulk extends Bound implements BulkStoreContract {}

  @Nested
  public class Admins extends Bound implements AdminsContract {}

  @Nested
  public class Statistics extends Bound implements StatisticsStoreContract {}

  @Nested
  public class Hosts extends Bound implements HostStoreContract {}

  @Nested
  public class Passkeys extends Bound implements PasskeyStoreContract {}

  @Nested
  public class SpentChallenges extends Bound implements SpentChallengeStoreContract {}

  @Nested
  public class Sessions extends Bound implements SessionStoreContract {}

  @Nested
  public class Links extends Bound implements LinkStoreContract {}

  @Nested
  public class MailQueue extends Bound implements MailStoreContract {}

  @Nested
  public class Clients extends Bound implements ClientStoreContract {}

  @Nested
  public class Grants extends Bound implements GrantStoreContract {}

  @Nested
  public class SigningKeys extends Bound implements SigningKeyStoreContract {}

  @Nested
  public class Atomicity extends Bound implements TransactionsContract {}

  @Nested
  public class SignIns extends Bound implements SignInTransactionsContract {}

  @Nested
  public class Audit extends Bound implements AuditStoreContract {}

  @Nested
  public class Attempts extends Bound implements AttemptStoreContract {}

  @Nested
  public class Codes extends Bound implements RecoveryCodeStoreContract {}

  @Nested
  public class Apps extends Bound implements AuthenticatorAppStoreContract {}
}
