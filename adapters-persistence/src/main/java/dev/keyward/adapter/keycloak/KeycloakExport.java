package dev.keyward.adapter.keycloak;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyward.application.movein.ForeignExport;
import dev.keyward.application.movein.ImportListener;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.ForeignApp;
import dev.keyward.domain.movein.ForeignPasskey;
import dev.keyward.domain.movein.ForeignUser;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One realm of what {@code kc.sh export} wrote, as a file or a folder. */
public final class KeycloakExport implements ForeignExport {
  /**
   * What the operator chose.
   *
   * @param realm needed where the export holds several
   */
  public record Choices(Optional<String> realm, boolean enableDirectoryUsers) {}

  private final Path source;
  private final Choices choices;
  private final Instant now;
  private final Places userPlaces = new Places();
  private final Places keyPlaces = new Places();
  private @Nullable Realm realm;

  public KeycloakExport(Path source, Choices choices, Instant now) {
    this.source = source;
    this.choices = choices;
    this.now = now;
  }

  @Override
  public Optional<Refusal> users(Consumer<Row<ForeignUser>> reader) {
    return faultOf(
        realm -> {
          Users users =
              new Users(
                  new Roles(realm.settings()),
                  Brokers.of(realm.settings()),
                  choices.enableDirectoryUsers());
          read(
              realm,
              userPlaces,
              user -> List.of(BadInput.caught(() -> users.read(Json.objectOf(user, "users")))),
              reader);
        });
  }

  @Override
  public Optional<Refusal> passkeys(Consumer<Row<ForeignPasskey>> reader) {
    return faultOf(
        realm ->
            read(
                realm,
                keyPlaces,
                user -> new Keys(realm.settings(), now).of(new Json(user)),
                reader));
  }

  @Override
  public Optional<Refusal> apps(Consumer<Row<ForeignApp>> reader) {
    return faultOf(
        realm -> {
          List<Outcome<ForeignApp>> apps = new Clients(realm, now).all();
          for (int i = 0; i < apps.size(); i++) {
            reader.accept(new Row<>(i + 1, apps.get(i)));
          }
        });
  }

  @Override
  public Optional<String> placeOf(ImportListener.Part part, int line) {
    return part == ImportListener.Part.USERS
        ? userPlaces.of(line, "user")
        : keyPlaces.of(line, "key");
  }

  @Override
  public Map<String, Integer> leftBehind() {
    return realm == null || realm.federatedUsers() == 0
        ? Map.of()
        : Map.of("directory_users", realm.federatedUsers());
  }

  /** A service account is no person: it comes along as its app's client credentials. */
  private static <T> void read(
      Realm realm,
      Places places,
      Function<JsonNode, List<Outcome<T>>> rowsOf,
      Consumer<Row<T>> reader) {
    places.restart();
    for (ExportFile.Section section : realm.sections()) {
      section.users(
          (user, line) -> {
            if (!user.hasNonNull(Realm.SERVICE_ACCOUNT_OF)) {
              rowsOf
                  .apply(user)
                  .forEach(
                      row ->
                          reader.accept(new Row<>(places.next(section.file().path(), line), row)));
            }
          });
    }
  }

  private Optional<Refusal> faultOf(Consumer<Realm> reading) {
    try {
      if (realm == null) {
        realm = Realm.find(source, choices.realm());
      }
      reading.accept(realm);
      return Optional.empty();
    } catch (BadInput fault) {
      return Optional.of(fault.refusal);
    }
  }
}
