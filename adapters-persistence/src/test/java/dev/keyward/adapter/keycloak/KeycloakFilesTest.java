package dev.keyward.adapter.keycloak;

import static dev.keyward.adapter.keycloak.Reading.open;
import static dev.keyward.adapter.keycloak.Reading.rows;
import static dev.keyward.adapter.keycloak.RealmExport.client;
import static dev.keyward.adapter.keycloak.RealmExport.json;
import static dev.keyward.adapter.keycloak.RealmExport.object;
import static dev.keyward.adapter.keycloak.RealmExport.realm;
import static dev.keyward.adapter.keycloak.RealmExport.user;
import static dev.keyward.adapter.keycloak.RealmExport.write;
import static dev.keyward.application.testing.World.accepted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.application.movein.ImportListener;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.MoveInRefusal;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeycloakFilesTest {
  @TempDir Path folder;

  @Test
  void aFolderIsReadInOrderAndNamesTheFileAndLineOfARow() {
    write(folder.resolve("town-realm.json"), realm());
    write(folder.resolve("master-realm.json"), realm("realm", "master"));
    write(
        folder.resolve("master-users-0.json"),
        object("realm", "master", "users", List.of(user("root"))));
    write(
        folder.resolve("town-federated-users-0.json"),
        object("realm", "town", "federatedUsers", List.of(object("id", "f:1:a"))));
    List<String> names = IntStream.range(0, 11).mapToObj(i -> "u" + i).toList();
    for (int i = 0; i < names.size(); i++) {
      write(
          folder.resolve("town-users-" + i + ".json"),
          object("realm", "town", "users", List.of(user(names.get(i)))));
    }
    KeycloakExport export = open(folder);

    assertThat(namesIn(export)).isEqualTo(names).isEqualTo(namesIn(export));
    assertThat(export.placeOf(ImportListener.Part.USERS, 3))
        .contains(folder.resolve("town-users-2.json") + ", line 3 (user 3)");
    assertThat(export.leftBehind()).containsExactly(Map.entry("directory_users", 1));
  }

  @Test
  void aPartOfAFolderDoesNotPassForTheWhole() throws IOException {
    Path head = write(folder.resolve("town-realm.json"), realm());
    Path first =
        write(
            folder.resolve("town-users-0.json"),
            object("realm", "town", "users", List.of(user("a"))));
    write(
        folder.resolve("town-users-1.json"), object("realm", "town", "users", List.of(user("b"))));

    assertThat(fault(head).reason()).isEqualTo(KeycloakRefusal.USERS_ELSEWHERE);
    assertThat(fault(first).reason()).isEqualTo(KeycloakRefusal.NOT_EXPORT);
    Files.delete(first);
    assertThat(fault(folder))
        .isEqualTo(new Refusal(KeycloakRefusal.FILE_MISSING, first.toString()));
  }

  @Test
  void oneOfSeveralRealmsMustBeChosen() {
    Path file =
        write(
            folder.resolve("all.json"),
            List.of(
                object("users", List.of(user("a")), "realm", "town", "enabled", true),
                realm("realm", "port", "users", List.of(user("b")))));

    assertThat(fault(file)).isEqualTo(new Refusal(KeycloakRefusal.REALM_UNCLEAR, "port, town"));
    assertThat(namesIn(choosing("town", file))).containsExactly("a");
    assertThat(namesIn(choosing("port", file))).containsExactly("b");
    assertThat(choosing("Port", file).users(row -> {}))
        .map(Refusal::reason)
        .contains(KeycloakRefusal.REALM_UNCLEAR);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "\"\" | NOT_EXPORT",
        "[] | NOT_EXPORT",
        "7 | NOT_EXPORT",
        "[{'id':'1','username':'a'}] | NOT_EXPORT",
        "[{'realm':'a','enabled':true},7] | NOT_EXPORT",
        "{'realm':'a','enabled':true}{'realm':'b'} | NOT_JSON",
        "{'realm':'a','enabled':true,'users':[],'users':[]} | NOT_JSON",
        "{'realm':'a','enabled':true,'users':{}} | WRONG_SHAPE",
        "{'realm':'a','enabled':false} | REALM_DISABLED",
        "[{'realm':'a','enabled':true},{'realm':'a','enabled':true}] | REALM_REPEATED"
      })
  void whatIsNoUsableExportIsAFault(String json, KeycloakRefusal reason) throws IOException {
    assertThat(fault(Files.writeString(folder.resolve("x.json"), json.replace('\'', '"'))).reason())
        .isEqualTo(reason);
  }

  @Test
  void aFileThatIsCutOffAnywhereIsAFaultThatQuotesNothing() throws IOException {
    String whole = json(realm("users", List.of(user("a")), "clients", List.of(client("wiki"))));
    Path file = folder.resolve("cut.json");

    for (int length = 1; length < whole.length(); length++) {
      Refusal fault = fault(Files.writeString(file, whole.substring(0, length)));
      assertThat(fault.reason()).isEqualTo(KeycloakRefusal.NOT_JSON);
      assertThat(fault.detail()).matches(Pattern.quote(file.toString()) + ", line \\d+");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkIsFollowed(String charset) throws IOException {
    String text = "\uFEFF" + json(realm("users", List.of(user("zoë"))));

    assertThat(
            namesIn(
                open(Files.writeString(folder.resolve("x.json"), text, Charset.forName(charset)))))
        .containsExactly("zoë");
  }

  @Test
  void aCodePageIsNotGuessedAt() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("x.json"),
            json(realm("users", List.of(user("zoë")))),
            StandardCharsets.ISO_8859_1);

    assertThat(fault(file).reason()).isEqualTo(KeycloakRefusal.NOT_JSON);
    assertThat(fault(folder.resolve("absent.json")).reason())
        .isEqualTo(MoveInRefusal.FILE_UNREADABLE);
  }

  @Test
  void theReadersExceptionIsNoFaultOfTheFile() {
    RuntimeException outage = new IllegalStateException("the store is gone");
    KeycloakExport export = Reading.ofRealm(folder, "users", List.of(user("a")));

    assertThatThrownBy(
            () ->
                export.users(
                    row -> {
                      throw outage;
                    }))
        .isSameAs(outage);
  }

  private static KeycloakExport choosing(String realm, Path file) {
    return new KeycloakExport(
        file,
        new KeycloakExport.Choices(Optional.of(realm), /* enableDirectoryUsers= */ false),
        Reading.NOW);
  }

  private static Refusal fault(Path source) {
    return open(source).users(row -> {}).orElseThrow();
  }

  private static List<String> namesIn(KeycloakExport export) {
    return rows(export::users).stream()
        .map(row -> accepted(row).details().userName().orElseThrow())
        .toList();
  }
}
