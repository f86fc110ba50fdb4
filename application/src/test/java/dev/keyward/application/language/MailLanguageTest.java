package dev.keyward.application.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.profile.DeleteAccount;
import dev.keyward.application.profile.PersonalData;
import dev.keyward.application.recovery.StartRecovery;
import dev.keyward.application.secret.SealedAs;
import dev.keyward.application.secret.Vault;
import dev.keyward.application.testing.FakeRequestLanguage;
import dev.keyward.application.testing.Person;
import dev.keyward.application.testing.World;
import dev.keyward.domain.account.AccountId;
import dev.keyward.domain.account.EmailAddress;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.language.Language;
import dev.keyward.domain.mail.Mail;
import dev.keyward.domain.mail.MailKind;
import dev.keyward.domain.mail.QueuedMail;
import java.net.URI;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class MailLanguageTest implements RequestLanguageContract {
  private static final Language GERMAN = new Language("de");
  private static final Language POLISH = new Language("pl");
  private static final String EMAIL = "owner@example.org";

  private final World world = new World();
  private final FakeRequestLanguage request = world.use(FakeRequestLanguage.class);
  private final AccountLanguages languages = world.use(AccountLanguages.class);

  @Override
  public RequestLanguage requestLanguage() {
    return request;
  }

  @Override
  public void duringRequestIn(Language language, Runnable work) {
    request.during(language, work);
  }

  @Test
  void withNothingStoredMailFollowsTheRequest() {
    world.person(EMAIL);

    request.during(POLISH, this::askForRecovery);

    assertMailIn(POLISH);
  }

  @Test
  void aStrangersRequestDoesNotOverrideTheLanguageOfTheSignUp() {
    request.during(
        GERMAN, () -> assertThat(languages.chosenBy(world.person(EMAIL).account().id())).isEmpty());
    world.deliverMail();

    request.during(POLISH, this::askForRecovery);

    assertMailIn(GERMAN);
  }

  @Test
  void aChoiceHoldsUpToTheLastMailAndGoesWithTheAccount() {
    Person owner = world.person(EMAIL);
    AccountId id = owner.account().id();
    languages.choose(id, GERMAN);
    assertThat(world.use(PersonalData.class).of(owner.user()).language()).contains(GERMAN);

    request.during(
        POLISH, () -> World.accepted(world.use(DeleteAccount.class).delete(owner.user())));

    assertMailIn(GERMAN);
    assertThat(languages.chosenBy(id)).isEmpty();
    languages.choose(id, POLISH);
    assertThat(languages.chosenBy(id)).isEmpty();
  }

  @Test
  void mailThatWasQueuedWithoutALanguageStillOpens() {
    URI link = URI.create("https://example.org/a?code=b");
    Mail mail =
        new Mail(EmailAddress.of(EMAIL), MailKind.RECOVER, Optional.of(link), "de and\nmore");
    Bytes sealed =
        world.use(Vault.class).seal(Bytes.utf8(link + "\nde and\nmore"), SealedAs.mail(mail.to()));
    world.stores.mail().add(QueuedMail.queue(new UUID(1, 1), mail, sealed, world.now()));

    assertThat(world.deliverMail()).containsExactly(mail);
  }

  private void askForRecovery() {
    World.accepted(world.use(StartRecovery.class).byMail(EMAIL));
  }

  private void assertMailIn(Language language) {
    assertThat(world.deliverMail()).map(Mail::language).containsExactly(Optional.of(language));
  }
}
