package dev.keyward.application.waysin;

import static dev.keyward.application.testing.World.accepted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.password.PasswordSignIn;
import dev.keyward.application.password.SetPassword;
import dev.keyward.application.session.Admission;
import dev.keyward.application.session.SignedIn;
import dev.keyward.application.signin.SecondFactorSignIn;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.passkey.CredentialId;
import dev.keyward.domain.secondfactor.SecondFactorProof;
import dev.keyward.domain.secondfactor.Ticket;
import dev.keyward.domain.secondfactor.Totp;
import dev.keyward.domain.session.Browser;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;

/** After each step the owner really logs in, so the rule under test is not its own judge. */
class AlwaysAWayInTest {
  enum Step {
    ADD_PASSKEY,
    ADD_SECURITY_KEY,
    ADD_APP,
    SET_PASSWORD,
    CREATE_CODES,
    REMOVE_OLDEST_KEY,
    REMOVE_NEWEST_KEY,
    REMOVE_ALL_KEYS,
    REMOVE_APP,
    REMOVE_PASSWORD,
    SECOND_FACTOR_ON,
    SECOND_FACTOR_OFF,
    MAIL_RECOVERY_OFF
  }

  @Property(seed = "1", tries = 300)
  void noSequenceOfChangesLocksTheOwnerOut(@ForAll @Size(max = 25) List<Step> steps) {
    Owner owner = new Owner();
    for (Step step : steps) {
      owner.take(step);
      assertThat(owner.logInSomehow()).as("a way in after %s", step).isTrue();
    }
  }

  private static final class Owner {
    private final World world = new World();
    private final Person person = world.person("owner@example.org");
    private final List<CredentialId> passkeys = new ArrayList<>();
    private final List<CredentialId> keys = new ArrayList<>();
    private Optional<Totp> app = Optional.empty();

    void take(Step step) {
      RemoveWayIn remove = world.use(RemoveWayIn.class);
      Safeguards safeguards = world.use(Safeguards.class);
      SignedIn user = person.user();
      Browser browser = person.browser;
      switch (step) {
        case ADD_PASSKEY -> {
          CredentialId id = person.addPasskey();
          passkeys.add(id);
          keys.add(id);
        }
        case ADD_SECURITY_KEY -> keys.add(person.addSecurityKey());
        case ADD_APP -> app = app.or(() -> Optional.of(person.addApp()));
        case SET_PASSWORD ->
            accepted(world.use(SetPassword.class).set(user, World.twice(World.PASSWORD), browser));
        case CREATE_CODES -> person.createRecoveryCodes();
        case REMOVE_OLDEST_KEY -> removeKeys(keys.stream().limit(1).toList());
        case REMOVE_NEWEST_KEY ->
            removeKeys(keys.stream().skip(Math.max(0, keys.size() - 1)).toList());
        case REMOVE_ALL_KEYS -> removeKeys(List.copyOf(keys));
        case REMOVE_APP ->
            remove.app(user, browser).ifAccepted().ifPresent(left -> app = Optional.empty());
        case REMOVE_PASSWORD -> remove.password(user, browser);
        case SECOND_FACTOR_ON -> safeguards.turnSecondFactorOn(user, browser);
        case SECOND_FACTOR_OFF -> safeguards.turnSecondFactorOff(user, browser);
        case MAIL_RECOVERY_OFF -> safeguards.turnMailRecoveryOff(user, browser);
      }
    }

    boolean logInSomehow() {
      // An app's code serves once.
      world.pass(Duration.ofSeconds(30));
      Optional<Admission> admission =
          passkeys.stream()
              .findFirst()
              .flatMap(id -> person.logIn(id).ifAccepted())
              .or(this::byPassword);
      admission.ifPresent(fresh -> person.admission = fresh);
      return admission.isPresent();
    }

    private void removeKeys(List<CredentialId> ids) {
      if (world
          .use(RemoveWayIn.class)
          .keys(person.user(), Set.copyOf(ids), person.browser)
          .ifAccepted()
          .isPresent()) {
        keys.removeAll(ids);
        passkeys.removeAll(ids);
      }
    }

    private Optional<Admission> byPassword() {
      return person
          .givePassword()
          .ifAccepted()
          .flatMap(
              result ->
                  result instanceof PasswordSignIn.Result.SecondFactorDue due
                      ? secondStep(due.ticket())
                      : Optional.of(((PasswordSignIn.Result.Admitted) result).admission()));
    }

    private Optional<Admission> secondStep(Ticket ticket) {
      SecondFactorSignIn signIn = world.use(SecondFactorSignIn.class);
      return app.<SecondFactorProof>map(person::codeFrom)
          .or(
              () ->
                  keys.stream()
                      .findFirst()
                      .map(
                          id ->
                              new SecondFactorProof.Key(
                                  person.answer(
                                      id,
                                      accepted(signIn.askForKey(ticket, person.browser))
                                          .challenge()))))
          .flatMap(proof -> signIn.finish(ticket, proof, person.browser).ifAccepted());
    }
  }
}
