package dev.keyward.adapter.verifier;

import dev.keyward.domain.common.Bytes;
import java.util.List;
import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** A JSON object, read member by member. Missing, null and empty all mean "absent". */
record Members(JsonNode object) {
  static Members parse(String what, byte[] json) {
    try {
      return of(what, Formats.JSON.readTree(json));
    } catch (JacksonException e) {
      throw Formats.unreadable(what, "JSON", e);
    }
  }

  private static Members of(String what, JsonNode node) {
    if (!node.isObject()) {
      throw BadResponse.malformed(what + " is not a JSON object");
    }
    return new Members(node);
  }

  Members child(String name) {
    return of(name, object.path(name));
  }

  boolean has(String name) {
    JsonNode value = object.path(name);
    return !value.isMissingNode()
        && !value.isNull()
        && !(value.isString() && value.asString().isEmpty());
  }

  /** Whatever is present and not plainly false counts as set. */
  boolean isSet(String name) {
    return has(name) && object.path(name).booleanValue(true);
  }

  String text(String name) {
    if (!has(name)) {
      throw BadResponse.malformed(name + " is missing");
    }
    if (!object.path(name).isString()) {
      throw BadResponse.malformed(name + " is not a string");
    }
    return object.path(name).asString();
  }

  Bytes bytes(String name) {
    return Bytes.fromAnyBase64(text(name))
        .orElseThrow(() -> BadResponse.malformed(name + " is not base64url"));
  }

  Optional<Bytes> optionalBytes(String name) {
    return has(name) ? Optional.of(bytes(name)) : Optional.empty();
  }

  /** The strings in a list; anything else there is passed over. */
  List<String> strings(String name) {
    return object
        .path(name)
        .valueStream()
        .filter(JsonNode::isString)
        .map(JsonNode::asString)
        .toList();
  }
}
