package dev.keyward.application.password;

import dev.keyward.application.account.PasswordHasher;
import dev.keyward.application.ratelimit.Throttle;
import dev.keyward.domain.account.Account;
import dev.keyward.domain.account.AccountFlag;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.account.NewPassword;
import dev.keyward.domain.account.Password;
import dev.keyward.domain.account.PasswordHash;
import dev.keyward.domain.account.PasswordPolicy;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Reason;
import dev.keyward.domain.common.Steps;
import dev.keyward.domain.passkey.RelyingParty;
import dev.keyward.domain.ratelimit.Limit;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Every choice and every check of a password, under the site's policy and the guessing limit. */
public final class Passwords {
  private static final String PRODUCT_NAME = "Keyward";

  /** A flood of passwords may hold only so many threads, which leaves the rest to passkeys. */
  private final Semaphore room = new Semaphore(Limit.HASHING.attempts());

  private final PasswordHasher hasher;
  private final PasswordStrength strength;
  private final RelyingParty site;
  private final PasswordPolicy policy;
  private final Throttle throttle;

  public Passwords(
      PasswordHasher hasher,
      PasswordStrength strength,
      RelyingParty site,
      PasswordPolicy policy,
      Throttle throttle) {
    this.hasher = hasher;
    this.strength = strength;
    this.site = site;
    this.policy = policy;
    this.throttle = throttle;
  }

  public Outcome<PasswordHash> choose(NewPassword typed, EmailAddress owner) {
    return choose(typed, owner, () -> Outcome.accepted(owner));
  }

  /**
   * A choice with one more condition.
   *
   * @param lastCheck runs between accepting the password and hashing it, so that it may use up an
   *     allowance which a typo should not, and its refusal costs no hash
   */
  public Outcome<PasswordHash> choose(
      NewPassword typed, EmailAddress owner, Supplier<Outcome<?>> lastCheck) {
    return allowed()
        .then(allowed -> Password.choose(typed.once(), typed.again(), owner))
        .then(
            password ->
                ifRoom(
                    steps -> {
                      steps.require(
                          !strength.isGuessable(password, knownAbout(owner)),
                          AccountRefusal.PASSWORD_GUESSABLE);
                      steps.take(lastCheck.get());
                      return hasher.hash(password);
                    }));
  }

  public Outcome<Account> check(Password password, Account account) {
    return check(password, Login.of(account), AccountRefusal.WRONG_PASSWORD);
  }

  /** The first candidate that the password opens. An absent one takes as long as a present one. */
  Outcome<Account> check(Password password, Login login, Reason ifNone) {
    return ifRoom(
        steps -> {
          steps.take(allowed());
          // An empty field counts against no network, so it must cost no hash.
          steps.require(!password.typed().isEmpty(), ifNone);
          steps.take(throttle.take(Limit.PASSWORDS, login.typed()));
          List<AccountId> exhausted = countByAccount(login);
          Optional<Account> opened =
              login.candidates().stream()
                  .map(candidate -> candidate.filter(account -> !exhausted.contains(account.id())))
                  .filter(
                      candidate -> hasher.matches(password, candidate.flatMap(Account::password)))
                  .findFirst()
                  .flatMap(Function.identity());
          Account account = steps.take(opened, ifNone);
          if (login.isClearedBy(account)) {
            throttle.reset(Limit.PASSWORDS, login.typed());
          }
          if (account.has(AccountFlag.IMPORTED)) {
            throttle.reset(Limit.PASSWORDS, counterOf(account.id()));
          }
          return account;
        });
  }

  /**
   * Counts a login name and an address as one, and returns the accounts that have had their
   * guesses. They are then treated as absent, since naming the limit would tie the two together.
   */
  private List<AccountId> countByAccount(Login login) {
    if (login.imported().isEmpty()) {
      // So that it takes as long.
      throttle.take(Limit.PASSWORDS, Bytes.utf8("nobody ").append(login.typed()));
    }
    return login.imported().stream()
        .filter(id -> throttle.take(Limit.PASSWORDS, counterOf(id)).ifRefused().isPresent())
        .toList();
  }

  private static Bytes counterOf(AccountId account) {
    return Bytes.utf8("account " + account);
  }

  /** The hash that the account should have, given that the password is right. */
  Optional<PasswordHash> upToDate(Account proven, Password password) {
    return proven.password().map(hash -> hasher.isOutdated(hash) ? hasher.hash(password) : hash);
  }

  private List<String> knownAbout(EmailAddress owner) {
    return Stream.concat(
            Stream.of(owner.text(), owner.forDelivery(), site.name(), site.id(), PRODUCT_NAME),
            site.origins().stream()
                .flatMap(origin -> Stream.ofNullable(URI.create(origin).getHost())))
        .distinct()
        .toList();
  }

  private <T> Outcome<T> ifRoom(Function<Steps, T> work) {
    if (!room.tryAcquire()) {
      return Outcome.refused(Limit.HASHING);
    }
    try {
      return Outcome.of(work);
    } finally {
      room.release();
    }
  }

  private Outcome<PasswordPolicy> allowed() {
    return policy == PasswordPolicy.ALLOWED
        ? Outcome.accepted(policy)
        : Outcome.refused(AccountRefusal.PASSWORDS_OFF);
  }
}
