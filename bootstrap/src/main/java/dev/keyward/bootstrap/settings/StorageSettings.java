package dev.keyward.bootstrap.settings;

import dev.keyward.adapter.store.Database;
import dev.keyward.domain.common.ServerSecret;
import dev.keyward.domain.secret.GivenSecrets;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The database and the secret, which together are an installation's state. */
final class StorageSettings {
  private static final String URL = "KEYWARD_DB_URL";
  private static final String USER = "KEYWARD_DB_USER";
  private static final String PASSWORD = "KEYWARD_DB_PASSWORD";
  private static final String SECRET = "KEYWARD_SECRET";

  private static final String OLD_SECRET = "KEYWARD_OLD_SECRET";

  private final Variables variables;
  private final DataDirectory directory;

  StorageSettings(Variables variables, boolean mayWrite) {
    this.variables = variables;
    this.directory = new DataDirectory(variables, mayWrite);
  }

  Database database() {
    String user = variables.text(USER).orElse("");
    String password = variables.verbatim(PASSWORD).orElse("");
    return variables
        .parsed(URL, url -> Database.mysql(url, user, password))
        .orElseGet(() -> embedded(user + password));
  }

  /** The data folder, unless both the database and the secret are elsewhere. */
  Optional<Container.KeptFolder> kept(Optional<Database> database) {
    if (database.flatMap(Database::folder).isPresent()) {
      return Optional.of(directory.holding("the database"));
    }
    return variables.text(SECRET).isPresent()
        ? Optional.empty()
        : Optional.of(directory.holding("the generated secret"));
  }

  /** The warnings for an installation that has no database of Keyward's. */
  List<String> unusedDatabaseSettings() {
    return Stream.of(URL, USER, PASSWORD)
        .filter(name -> variables.verbatim(name).isPresent())
        .map(name -> name + " is ignored, because every store is swapped.")
        .toList();
  }

  /**
   * @param asJavaReadsIt the environment without the repairs of {@link ProcessText}
   */
  GivenSecrets secrets(Map<String, String> asJavaReadsIt) {
    Optional<ServerSecret> given = variables.parsed(SECRET, StorageSettings::secret);
    Optional<ServerSecret> old = variables.parsed(OLD_SECRET, StorageSettings::secret);
    // A rotation must never move the data to a generated secret that nobody has a copy of.
    if (old.isPresent() && given.isEmpty()) {
      throw new SettingException(
          OLD_SECRET, "is set without " + SECRET + ". Put the new secret there, or unset this.");
    }
    ServerSecret wanted = given.orElseGet(directory::generatedSecret);
    if (old.filter(secret -> secret.mark().equals(wanted.mark())).isPresent()) {
      throw new SettingException(
          OLD_SECRET, "is the same as " + SECRET + ". Put the new secret there, or unset this.");
    }
    // Data from before the repairs is under the garbled reading of a secret.
    Stream<ServerSecret> garbled =
        Stream.of(SECRET, OLD_SECRET)
            .flatMap(name -> Variables.tidy(asJavaReadsIt.getOrDefault(name, "")).stream())
            .filter(text -> ProcessText.isGarbled(text) && ServerSecret.isLongEnough(text))
            .map(ServerSecret::new);
    return new GivenSecrets(wanted, Stream.concat(old.stream(), garbled).toList());
  }

  private static ServerSecret secret(String text) {
    if (!ServerSecret.isLongEnough(text)) {
      throw new IllegalArgumentException(
          "needs "
              + ServerSecret.MIN_LENGTH
              + " characters or more. Make one with: openssl rand -base64 32");
    }
    return new ServerSecret(text);
  }

  /** A login without a URL means that the operator expects MySQL, not an empty local database. */
  private Database embedded(String login) {
    if (!login.isEmpty()) {
      throw new SettingException(
          URL,
          "is missing, though a database login is set. Set it, or unset KEYWARD_DB_USER and KEYWARD_DB_PASSWORD.");
    }
    return Database.embedded(directory.open());
  }
}
