package dev.keyward.adapter.config;

import dev.keyward.domain.common.KebabCase;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.PlainText;
import dev.keyward.domain.common.Reason;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** The keys of one entry, or of the file itself, with their values and lines. */
final class Section {
  private final Map<String, NodeTuple> given = new HashMap<>();
  private final int line;
  private final Path file;
  private final Surroundings surroundings;

  Section(Node node, String what, List<String> known, Path file, Surroundings surroundings) {
    this.line = YamlTree.lineOf(node);
    this.file = file;
    this.surroundings = surroundings;
    if (!(node instanceof MappingNode mapping)) {
      throw new Mistake(
          line, what + " must have keys with values, such as \"" + known.get(0) + ": …\".");
    }
    for (NodeTuple pair : mapping.getValue()) {
      String key = pair.getKeyNode() instanceof ScalarNode name ? name.getValue() : "";
      int at = YamlTree.lineOf(pair.getKeyNode());
      if (!known.contains(key)) {
        throw new Mistake(at, unknown(key, what, known));
      }
      if (given.containsKey(key)) {
        throw new Mistake(
            at,
            key
                + " is given twice, first on line "
                + lineOf(key)
                + ". Give it once; several values go into one list.");
      }
      given.put(key, pair);
    }
  }

  /** The entries in the list under this key. A blank is no "none": it would remove them all. */
  List<Section> entries(String key, String what, List<String> known) {
    NodeTuple pair = given.get(key);
    if (pair == null) {
      return List.of();
    }
    if (YamlTree.isBlank(pair.getValueNode())) {
      throw mistake(key, "has no value. To declare none, write [] after it, or leave it out.");
    }
    if (!(pair.getValueNode() instanceof SequenceNode list)) {
      throw mistake(key, "must be a list. Begin each entry with \"- " + known.get(0) + ":\".");
    }
    return list.getValue().stream()
        .map(entry -> new Section(entry, what, known, file, surroundings))
        .toList();
  }

  String required(String key) {
    return text(key).orElseThrow(() -> mistake(key, "is missing from this entry."));
  }

  Optional<String> text(String key) {
    return Optional.ofNullable(given.get(key))
        .map(pair -> textOf(pair.getValueNode(), key, lineOf(key)));
  }

  /** One value or a list of them. Each is checked alone, so that a mistake names its own line. */
  List<String> texts(String key, Function<String, Outcome<?>> check) {
    NodeTuple pair = given.get(key);
    if (pair == null) {
      return List.of();
    }
    Node value = pair.getValueNode();
    String hint =
        value instanceof SequenceNode list && list.getFlowStyle() == FlowStyle.FLOW
            ? " Between [ and ], put a value that holds a comma in quotes."
            : "";
    List<String> texts = new ArrayList<>();
    for (Node item : value instanceof SequenceNode list ? list.getValue() : List.of(value)) {
      int at = value instanceof SequenceNode ? YamlTree.lineOf(item) : lineOf(key);
      String text = textOf(item, key, at);
      check
          .apply(text)
          .ifRefused()
          .ifPresent(
              refusal -> {
                throw new Mistake(
                    at, key + ": " + surroundings.words().apply(refusal.reason()) + hint);
              });
      texts.add(text);
    }
    return texts;
  }

  /** For a list that keeps people out. An empty one may be a template's failure to fill it in. */
  List<String> limits(String key, Function<String, Outcome<?>> check) {
    List<String> texts = texts(key, check);
    if (texts.isEmpty() && given.containsKey(key)) {
      throw mistake(
          key, "is an empty list, which would keep nobody out. If that is meant, leave it out.");
    }
    return texts;
  }

  Optional<Boolean> flag(String key) {
    return text(key)
        .map(
            text ->
                switch (text.toLowerCase(Locale.ROOT)) {
                  case "true", "yes", "on" -> true;
                  case "false", "no", "off" -> false;
                  default -> throw mistake(key, "must be true or false.");
                });
  }

  <E extends Enum<E>> Optional<E> choice(String key, E[] all) {
    List<String> names = Stream.of(all).map(one -> KebabCase.of(one.name())).toList();
    return text(key)
        .map(
            text -> {
              int index = names.indexOf(text.toLowerCase(Locale.ROOT));
              if (index < 0) {
                throw mistake(key, "must be one of " + String.join(", ", names) + ".");
              }
              return all[index];
            });
  }

  /** What the named file holds. A relative path begins at the config file's folder. */
  Optional<String> secret(String key) {
    return text(key)
        .map(
            name -> {
              try {
                return surroundings.secrets().apply(file.resolveSibling(name)).strip();
              } catch (InvalidPathException unnameable) {
                // Its message quotes the path, which may be the secret itself, put here by mistake.
                throw mistake(
                    key,
                    "is no path that can be used here. For letters beyond ASCII, set LC_ALL=C.UTF-8.");
              } catch (IllegalArgumentException unusable) {
                throw new Mistake(lineOf(key), key + ": " + unusable.getMessage());
              }
            });
  }

  /** A refusal is put at the key that the table has for its reason, or else at the entry. */
  <T> T take(Outcome<T> outcome, Map<Reason, String> keyOfReason) {
    return outcome.either(
        value -> value,
        refusal -> {
          String key = keyOfReason.get(refusal.reason());
          String words = surroundings.words().apply(refusal.reason());
          throw key == null
              ? new Mistake(line, words)
              : new Mistake(lineOf(key), key + ": " + words);
        });
  }

  Mistake mistake(String key, String fault) {
    return new Mistake(lineOf(key), key + " " + fault);
  }

  /** The entry's own, where it lacks the key. */
  int lineOf(String key) {
    return Optional.ofNullable(given.get(key))
        .map(pair -> YamlTree.lineOf(pair.getKeyNode()))
        .orElse(line);
  }

  /** A blank is no "none": a template that failed to fill in a group must not let everyone in. */
  private static String textOf(Node node, String key, int line) {
    if (!(node instanceof ScalarNode scalar)) {
      throw new Mistake(
          line,
          key
              + " has "
              + (node instanceof SequenceNode ? "a list" : "keys")
              + " where a single value belongs.");
    }
    if (YamlTree.isBlank(node)) {
      throw new Mistake(line, key + " has no value. Give it one, or leave it out.");
    }
    return scalar.getValue().strip();
  }

  /**
   * Only its first word is quoted: without a space after the colon, the key holds the value too.
   */
  private static String unknown(String key, String what, List<String> known) {
    String word = PlainText.clip(key.replaceFirst("(?s)[:=].*", ""), 40);
    if (known.contains(word)) {
      return word + " needs a colon and a space before its value.";
    }
    return what
        + " has no key \""
        + word
        + "\". "
        + Spelling.nearest(word, known)
            .map(near -> "Did you mean " + near + "?")
            .orElse("Its keys are " + String.join(", ", known) + ".");
  }
}
