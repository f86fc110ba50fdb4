package dev.keyward.adapter.keycloak;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.movein.MoveInRefusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * A JSON object whose members may be absent, but never of another kind than is asked for. A refusal
 * names the member and not its value, which may be a secret.
 */
record Json(JsonNode node) {
  static final ObjectMapper MAPPER =
      JsonMapper.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  boolean has(String name) {
    return node.hasNonNull(name);
  }

  /** "" when it is absent. */
  String text(String name) {
    return has(name) ? textOf(node.get(name), name) : "";
  }

  String required(String name) {
    String text = text(name);
    if (text.isBlank()) {
      throw new BadInput(MoveInRefusal.VALUE_MISSING, name);
    }
    return text;
  }

  /** Keycloak writes the booleans among its attributes as text. */
  boolean flag(String name, boolean ifAbsent) {
    return switch (text(name).toLowerCase(Locale.ROOT)) {
      case "" -> ifAbsent;
      case "true" -> true;
      case "false" -> false;
      default -> throw wrong(name);
    };
  }

  boolean flag(String name) {
    return flag(name, /* ifAbsent= */ false);
  }

  long number(String name, long ifAbsent) {
    String text = text(name);
    if (!text.matches("\\d{0,18}")) {
      throw wrong(name);
    }
    return text.isEmpty() ? ifAbsent : Long.parseLong(text);
  }

  Bytes base64(String name) {
    return Bytes.fromAnyBase64(required(name)).orElseThrow(() -> wrong(name));
  }

  Json object(String name) {
    return has(name) ? objectOf(node.get(name), name) : new Json(MAPPER.createObjectNode());
  }

  /** An object that is written inside a string, as the data of a credential is. */
  Json embedded(String name) {
    try {
      return objectOf(
          MAPPER.reader(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(required(name)),
          name);
    } catch (JsonProcessingException malformed) {
      throw wrong(name);
    }
  }

  List<Json> objects(String name) {
    return elements(name).map(element -> objectOf(element, name)).toList();
  }

  List<String> texts(String name) {
    return elements(name).map(element -> textOf(element, name)).toList();
  }

  List<String> names() {
    List<String> names = new ArrayList<>();
    node.fieldNames().forEachRemaining(names::add);
    return names;
  }

  private Stream<JsonNode> elements(String name) {
    if (has(name) && !node.get(name).isArray()) {
      throw wrong(name);
    }
    return StreamSupport.stream(node.path(name).spliterator(), /* parallel= */ false);
  }

  static Json objectOf(JsonNode value, String name) {
    if (!value.isObject()) {
      throw wrong(name);
    }
    return new Json(value);
  }

  private static String textOf(JsonNode value, String name) {
    if (!value.isTextual() && !value.isBoolean() && !value.isIntegralNumber()) {
      throw wrong(name);
    }
    return value.asText();
  }

  static BadInput wrong(String name) {
    return new BadInput(KeycloakRefusal.WRONG_SHAPE, name);
  }

  @Override
  public String toString() {
    return "Json[hidden]";
  }
}
