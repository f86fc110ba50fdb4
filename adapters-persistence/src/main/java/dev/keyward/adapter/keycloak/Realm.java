package dev.keyward.adapter.keycloak;

import dev.keyward.adapter.keycloak.ExportFile.Section;
import dev.keyward.domain.movein.MoveInRefusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The chosen realm of an export.
 *
 * @param sections all that may hold its users, in order
 */
record Realm(Json settings, List<Section> sections) {
  static final String SERVICE_ACCOUNT_OF = "serviceAccountClientId";

  private static final String MASTER = "master";
  private static final String REALM_FILE = "-realm.json";
  private static final Pattern USERS_FILE = Pattern.compile("(.+-users-)(\\d{1,9})\\.json");

  /** Without a name: the only realm, or the only one besides Keycloak's own. */
  static Realm find(Path source, Optional<String> name) {
    List<Section> all =
        files(source).stream()
            .flatMap(
                file ->
                    new ExportFile(file)
                        .sections(realm -> name.orElse(realm).equals(realm)).stream())
            .toList();
    String chosen =
        choose(all.stream().map(Section::realm).distinct().sorted().toList(), name, source);
    List<Section> own = all.stream().filter(section -> section.realm().equals(chosen)).toList();
    List<Section> heads = own.stream().filter(section -> !section.holdsOnlyUsers()).toList();
    if (heads.isEmpty()) {
      throw new BadInput(KeycloakRefusal.NOT_EXPORT, source.toString());
    }
    if (heads.size() > 1) {
      throw new BadInput(KeycloakRefusal.REALM_REPEATED, chosen);
    }
    if (!heads.get(0).settings().flag("enabled")) {
      throw new BadInput(KeycloakRefusal.REALM_DISABLED, chosen);
    }
    return new Realm(heads.get(0).settings(), own);
  }

  String name() {
    return settings.text("realm");
  }

  /** Those that only a directory holds. The export has no more of them than their ids. */
  int federatedUsers() {
    return (int)
        sections.stream()
            .mapToLong(section -> section.settings().number(ExportFile.FEDERATED_USERS, 0))
            .sum();
  }

  /** The ids of their clients. It reads all users, if there may be any such. */
  Set<String> disabledServiceAccounts() {
    if (settings.objects("clients").stream()
        .noneMatch(client -> client.node().path("serviceAccountsEnabled").asBoolean())) {
      return Set.of();
    }
    Set<String> clients = new HashSet<>();
    for (Section section : sections) {
      section.users(
          (user, line) -> {
            if (user.hasNonNull(SERVICE_ACCOUNT_OF) && !user.path("enabled").asBoolean()) {
              clients.add(user.get(SERVICE_ACCOUNT_OF).asText());
            }
          });
    }
    return clients;
  }

  private static String choose(List<String> realms, Optional<String> name, Path source) {
    if (realms.isEmpty()) {
      throw new BadInput(KeycloakRefusal.NOT_EXPORT, source.toString());
    }
    List<String> fitting =
        realms.stream()
            .filter(
                realm ->
                    name.map(realm::equals).orElse(realms.size() == 1 || !realm.equals(MASTER)))
            .toList();
    if (fitting.size() != 1) {
      throw new BadInput(KeycloakRefusal.REALM_UNCLEAR, String.join(", ", realms));
    }
    return fitting.get(0);
  }

  private static List<Path> files(Path source) {
    if (!Files.isDirectory(source)) {
      String name = String.valueOf(source.getFileName());
      if (name.endsWith(REALM_FILE)
          && Files.exists(source.resolveSibling(name.replace(REALM_FILE, "-users-0.json")))) {
        throw new BadInput(KeycloakRefusal.USERS_ELSEWHERE, source.toString());
      }
      return List.of(source);
    }
    try (Stream<Path> listed = Files.list(source)) {
      // By length first, so that users-10 follows users-9. Names with a dot in front are macOS's.
      List<String> names =
          listed
              .map(file -> String.valueOf(file.getFileName()))
              .filter(
                  name ->
                      !name.startsWith(".")
                          && (name.endsWith(REALM_FILE) || USERS_FILE.matcher(name).matches()))
              .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
              .toList();
      names.forEach(name -> requireTheOneBefore(source, name));
      return names.stream().map(source::resolve).toList();
    } catch (IOException unreadable) {
      throw new BadInput(MoveInRefusal.FILE_UNREADABLE, source.toString());
    }
  }

  private static void requireTheOneBefore(Path folder, String name) {
    Matcher users = USERS_FILE.matcher(name);
    int number = users.matches() ? Integer.parseInt(users.group(2)) : 0;
    if (number > 0) {
      Path before = folder.resolve(users.group(1) + (number - 1) + ".json");
      if (!Files.exists(before)) {
        throw new BadInput(KeycloakRefusal.FILE_MISSING, before.toString());
      }
    }
  }
}
