package dev.keyward.adapter.keycloak;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyward.domain.movein.MoveInRefusal;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;

/**
 * One file of an export: a realm, a list of realms, or some of a realm's users. Only one user is in
 * memory at a time.
 */
record ExportFile(Path path) {
  static final String USERS = "users";
  static final String FEDERATED_USERS = "federatedUsers";

  /**
   * One object at the top of a file.
   *
   * @param settings its members, with the length of each list of users in place of the list
   */
  record Section(ExportFile file, int index, Json settings) {
    String realm() {
      return settings.text("realm");
    }

    boolean holdsOnlyUsers() {
      return Set.of("realm", USERS, FEDERATED_USERS).containsAll(settings.names());
    }

    /** Hands on each user with its line. */
    void users(ObjIntConsumer<JsonNode> reader) {
      if (settings.number(USERS, 0) > 0) {
        file.eachSection(
            (json, at) -> {
              if (at == index) {
                file.readUsers(json, reader);
              } else {
                json.skipChildren();
              }
            });
      }
    }
  }

  private interface SectionReader {
    void read(JsonParser json, int index) throws IOException;
  }

  /** Keeps the settings only of the realms that are wanted. */
  List<Section> sections(Predicate<String> wanted) {
    List<Section> sections = new ArrayList<>();
    eachSection(
        (json, index) -> {
          ObjectNode settings = Json.MAPPER.createObjectNode();
          while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            json.nextToken();
            if (name.equals(USERS) || name.equals(FEDERATED_USERS)) {
              settings.put(name, count(json, name));
            } else {
              settings.set(name, json.<JsonNode>readValueAsTree());
            }
          }
          if (!settings.path("realm").isTextual()) {
            throw new BadInput(KeycloakRefusal.NOT_EXPORT, path.toString());
          }
          if (!wanted.test(settings.get("realm").asText())) {
            settings.retain("realm");
          }
          sections.add(new Section(this, index, new Json(settings)));
        });
    return sections;
  }

  private int count(JsonParser json, String name) throws IOException {
    if (json.currentToken() == JsonToken.VALUE_NULL) {
      return 0;
    }
    if (json.currentToken() != JsonToken.START_ARRAY) {
      throw new BadInput(KeycloakRefusal.WRONG_SHAPE, place(json) + ": " + name);
    }
    int count = 0;
    while (json.nextToken() != JsonToken.END_ARRAY) {
      json.skipChildren();
      count++;
    }
    return count;
  }

  private void readUsers(JsonParser json, ObjIntConsumer<JsonNode> reader) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      boolean users = json.currentName().equals(USERS);
      if (json.nextToken() == JsonToken.START_ARRAY && users) {
        while (json.nextToken() != JsonToken.END_ARRAY) {
          int line = json.currentTokenLocation().getLineNr();
          reader.accept(json.readValueAsTree(), line);
        }
      } else {
        json.skipChildren();
      }
    }
  }

  private void eachSection(SectionReader reader) {
    if (!Files.isRegularFile(path)) {
      throw new BadInput(MoveInRefusal.FILE_UNREADABLE, path.toString());
    }
    try (JsonParser json = Json.MAPPER.createParser(path.toFile())) {
      try {
        walk(json, reader);
      } catch (JsonProcessingException | CharConversionException malformed) {
        // The parser's own message quotes the file, which holds secrets.
        throw new BadInput(KeycloakRefusal.NOT_JSON, place(json));
      }
    } catch (IOException unreadable) {
      throw new BadInput(MoveInRefusal.FILE_UNREADABLE, path.toString());
    }
  }

  private void walk(JsonParser json, SectionReader reader) throws IOException {
    JsonToken first = json.nextToken();
    if (first == JsonToken.START_OBJECT) {
      reader.read(json, 0);
    } else if (first == JsonToken.START_ARRAY) {
      for (int index = 0; json.nextToken() == JsonToken.START_OBJECT; index++) {
        reader.read(json, index);
      }
    }
    if (!json.hasToken(
        first == JsonToken.START_ARRAY ? JsonToken.END_ARRAY : JsonToken.END_OBJECT)) {
      throw new BadInput(KeycloakRefusal.NOT_EXPORT, path.toString());
    }
    if (json.nextToken() != null) {
      throw new BadInput(KeycloakRefusal.NOT_JSON, place(json));
    }
  }

  private String place(JsonParser json) {
    return path + ", line " + json.currentLocation().getLineNr();
  }
}
