package dev.keyward.application.movein;

import static dev.keyward.application.testing.World.accepted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.client.Clients;
import dev.keyward.application.client.ManageClients;
import dev.keyward.application.testing.World;
import dev.keyward.domain.audit.Actor;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.client.ImportedAppRefusal;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.common.Token;
import dev.keyward.domain.movein.ForeignApp;
import dev.keyward.domain.movein.MoveInRefusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportAppsTest extends InMemoryForeignExport implements ImportListener {
  private static final ClientId WIKI = new ClientId("wiki");
  private static final String SECRET = "pXPNMOJwiBacGjgg5EMt3GykhlZSRHtY";
  private static final String BACK = "https://wiki.example.org/back";

  private final World world = new World();
  private final ImportApps apps = world.use(ImportApps.class);
  private final ManageClients manage = world.use(ManageClients.class);
  private final List<Outcome<ForeignApp>> exported = new ArrayList<>();
  private final List<Refusal> leftBehind = new ArrayList<>();
  private final List<Refusal> changed = new ArrayList<>();

  @Test
  void anAppKeepsItsIdAndSecretUntilThatIsRotated() {
    export("wiki", SECRET, BACK);

    assertThat(accepted(apps.check(this, this)).added()).isOne();
    assertThat(manage.list()).isEmpty();
    run();
    assertThat(opensTo(SECRET)).isTrue();
    assertThat(List.of(SECRET + "x", "", SECRET.toLowerCase(Locale.ROOT))).noneMatch(this::opensTo);
    assertThat(changed).isEmpty();

    Token next = accepted(manage.rotateSecret(WIKI, Actor.COMMAND_LINE)).secret().orElseThrow();
    assertThat(run()).isEqualTo(new ImportSummary.Counts(0, 1, 0, 0));
    assertThat(opensTo(SECRET)).isFalse();
    assertThat(opensTo(next.text())).isTrue();
  }

  @Test
  void aRemovedAppDoesNotComeBack() {
    export("wiki", SECRET, BACK);
    run();
    accepted(manage.remove(WIKI, Actor.COMMAND_LINE));

    assertThat(run()).isEqualTo(new ImportSummary.Counts(0, 0, 1, 0));
    assertThat(manage.list()).isEmpty();
    assertThat(leftBehind)
        .containsExactly(new Refusal(ImportedAppRefusal.IMPORTED_AND_REMOVED, "wiki"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pXPNMOJwiBacGjgg5EMt3Gy", "secretsecretsecretsecretsecret"})
  void aWeakSecretLeavesTheAppShutAndNotPublic(String weak) {
    export("wiki", weak, BACK);
    run();

    assertThat(opensTo(weak)).isFalse();
    assertThat(accepted(manage.find(WIKI)).client().isPublic()).isFalse();
    assertThat(changed)
        .containsExactly(new Refusal(ImportedAppRefusal.IMPORTED_SECRET_WEAK, "wiki"));
  }

  @Test
  void plainHttpIsAllowedOnlyWhereItWasUsed() {
    export("wiki", SECRET, BACK);
    export("old", SECRET, "http://old.example.org/back");
    run();

    assertThat(manage.list())
        .filteredOn(app -> app.options().allow(AppSwitch.PLAIN_HTTP))
        .map(app -> app.client().id().text())
        .containsExactly("old");
    assertThat(changed)
        .containsExactly(new Refusal(ImportedAppRefusal.IMPORTED_WITH_PLAIN_HTTP, "old"));
  }

  @Test
  void anAppThatDoesNotFitIsNamedAndTheOthersCome() {
    exported.add(Outcome.refused(MoveInRefusal.VALUE_MISSING, "unread"));
    List.of("a/b", "x".repeat(65), "twice", "twice", "wiki")
        .forEach(id -> export(id, SECRET, BACK));
    export("script", SECRET, "javascript:alert(1)");

    assertThat(run()).isEqualTo(new ImportSummary.Counts(1, 0, 6, 0));
    assertThat(leftBehind)
        .map(Refusal::detail)
        .containsExactly("unread", "a/b", "x".repeat(65), "twice", "twice", "script");
    assertThat(leftBehind.subList(2, 4))
        .map(Refusal::reason)
        .containsExactly(
            ImportedAppRefusal.IMPORTED_ID_INVALID, ImportedAppRefusal.IMPORTED_ID_REPEATED);
    assertThat(manage.list()).map(app -> app.client().id()).containsExactly(WIKI);
  }

  private void export(String id, String secret, String redirectUri) {
    exported.add(
        Outcome.accepted(
            new ForeignApp(
                new ClientId(id),
                Optional.of(secret),
                "Wiki",
                List.of(redirectUri),
                List.of(),
                AppOptions.DEFAULT,
                List.of())));
  }

  private ImportSummary.Counts run() {
    ImportSummary.Counts counts = accepted(apps.check(this, this));
    assertThat(accepted(apps.write(this, Actor.COMMAND_LINE))).isEqualTo(counts.added());
    return counts;
  }

  private boolean opensTo(String secret) {
    return world
        .use(Clients.class)
        .authenticate(WIKI, Optional.of(secret))
        .ifAccepted()
        .isPresent();
  }

  @Override
  public Optional<Refusal> apps(Consumer<Row<ForeignApp>> reader) {
    for (int i = 0; i < exported.size(); i++) {
      reader.accept(new Row<>(i + 1, exported.get(i)));
    }
    return Optional.empty();
  }

  @Override
  public void progress(Phase phase, Part part, int rows) {}

  @Override
  public void badRow(Part part, int line, Refusal why) {
    throw new AssertionError("An app is no bad row");
  }

  @Override
  public void appLeftBehind(Refusal why) {
    leftBehind.add(why);
  }

  @Override
  public void appChanged(Refusal how) {
    changed.add(how);
  }
}
