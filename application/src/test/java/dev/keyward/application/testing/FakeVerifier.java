package dev.keyward.application.testing;

import dev.keyward.application.passkey.PasskeyVerifier;
import dev.keyward.domain.account.UserHandle;
import dev.keyward.domain.challenge.Challenge;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.passkey.Assertion;
import dev.keyward.domain.passkey.AuthenticatorState;
import dev.keyward.domain.passkey.Credential;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.passkey.Expectation;
import dev.keyward.domain.passkey.PasskeyRefusal;
import dev.keyward.domain.passkey.Registration;
import dev.keyward.domain.passkey.SyncPolicy;
import dev.keyward.domain.passkey.Transports;
import dev.keyward.domain.passkey.UserCheck;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Stands in for the cryptography: a response is genuine unless the test says otherwise. */
public final class FakeVerifier implements PasskeyVerifier {
  public SyncPolicy sync = SyncPolicy.ALLOWED;
  public AuthenticatorState.Backup backup = AuthenticatorState.Backup.BACKED_UP;

  private final Map<String, Object> posted = new ConcurrentHashMap<>();
  private final Set<Bytes> forged = ConcurrentHashMap.newKeySet();

  private final Map<Bytes, UserCheck> checks = new ConcurrentHashMap<>();

  /** Makes every response to this challenge show no more than this check of the user. */
  public Challenge checkingOnly(UserCheck check, Challenge challenge) {
    checks.put(challenge.bytes(), check);
    return challenge;
  }

  /** Makes every response to this challenge fail its signature check. */
  public void forge(Challenge challenge) {
    forged.add(challenge.bytes());
  }

  public String registration(CredentialId id, Challenge challenge) {
    return post(new Registration(id, challenge.bytes(), Bytes.EMPTY, Bytes.EMPTY, Transports.NONE));
  }

  public String assertion(
      CredentialId id, Optional<UserHandle> handle, Challenge challenge, long counter) {
    return post(
        new Assertion(
            id,
            handle,
            challenge.bytes(),
            Bytes.EMPTY,
            Bytes.utf8(Long.toString(counter)),
            Bytes.EMPTY));
  }

  @Override
  public List<Integer> algorithms() {
    return List.of(-7);
  }

  @Override
  public Outcome<Registration> readRegistration(String text) {
    return read(text, Registration.class);
  }

  @Override
  public Outcome<Assertion> readAssertion(String text) {
    return read(text, Assertion.class);
  }

  @Override
  public Outcome<Credential> verify(Registration registration, Expectation expected) {
    return state(0, expected)
        .map(
            state ->
                new Credential(
                    registration.credentialId(),
                    Bytes.utf8("key"),
                    new UUID(0, 0),
                    Transports.NONE,
                    state));
  }

  @Override
  public Outcome<AuthenticatorState> verify(
      Assertion assertion, Bytes publicKey, Expectation expected) {
    return state(Long.parseLong(assertion.authenticatorData().toUtf8()), expected);
  }

  private Outcome<AuthenticatorState> state(long counter, Expectation expected) {
    UserCheck made = checks.getOrDefault(expected.challenge(), UserCheck.VERIFIED);
    if (made == UserCheck.NONE && expected.userCheck() != UserCheck.NONE) {
      return Outcome.refused(PasskeyRefusal.USER_NOT_PRESENT);
    }
    if (made == UserCheck.PRESENT && expected.userCheck() == UserCheck.VERIFIED) {
      return Outcome.refused(PasskeyRefusal.USER_NOT_VERIFIED);
    }
    return forged.contains(expected.challenge())
        ? Outcome.refused(PasskeyRefusal.WRONG_SIGNATURE)
        : Outcome.accepted(new AuthenticatorState(counter, backup));
  }

  private synchronized String post(Object response) {
    String text = "response " + posted.size();
    posted.put(text, response);
    return text;
  }

  private <T> Outcome<T> read(String text, Class<T> type) {
    return type.isInstance(posted.get(text))
        ? Outcome.accepted(type.cast(posted.get(text)))
        : Outcome.refused(PasskeyRefusal.MALFORMED);
  }

  @Override
  public SyncPolicy syncPolicy() {
    return sync;
  }
}
