package dev.keyward.adapter.web.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.handler.codec.http.QueryStringDecoder;
import java.net.URLEncoder;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fields of a posted form or a query string. */
public final class Form {
  static final Form EMPTY = new Form(Map.of());

  private static final int MAX_FIELDS = 256;

  private final Map<String, List<String>> fields;

  private Form(Map<String, List<String>> fields) {
    this.fields = fields;
  }

  /** Empty when the percent-encoding is broken. */
  public static Optional<Form> parse(String encoded) {
    try {
      return Optional.of(
          new Form(
              QueryStringDecoder.builder()
                  .hasPath(false)
                  .maxParams(MAX_FIELDS)
                  .semicolonIsNormalChar(true)
                  .build(encoded)
                  .parameters()));
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  public boolean has(String name) {
    return fields.containsKey(name);
  }

  /** The first value, or "" without one. */
  public String get(String name) {
    List<String> values = all(name);
    return values.isEmpty() ? "" : values.get(0);
  }

  /** The first value, unless it is blank. */
  public Optional<String> filled(String name) {
    return Optional.of(get(name)).filter(value -> !value.isBlank());
  }

  /** The entries between spaces. */
  public List<String> words(String name) {
    return Stream.of(get(name).split("\\s+", -1)).filter(word -> !word.isEmpty()).toList();
  }

  public List<String> all(String name) {
    return fields.getOrDefault(name, List.of());
  }

  /** Whether a checkbox is ticked. */
  public boolean isOn(String name) {
    return has(name) && !get(name).equalsIgnoreCase("false");
  }

  /** What {@link #parse} reads. */
  public String encoded() {
    return fields.entrySet().stream()
        .flatMap(
            field ->
                field.getValue().stream()
                    .map(
                        value ->
                            URLEncoder.encode(field.getKey(), UTF_8)
                                + "="
                                + URLEncoder.encode(value, UTF_8)))
        .collect(Collectors.joining("&"));
  }

  public Form with(String name, String value) {
    Map<String, List<String>> all = new LinkedHashMap<>(fields);
    all.put(name, List.of(value));
    return new Form(all);
  }

  Form without(Set<String> names) {
    Map<String, List<String>> rest = new LinkedHashMap<>(fields);
    rest.keySet().removeAll(names);
    return new Form(rest);
  }

  public Set<String> names() {
    return Collections.unmodifiableSet(fields.keySet());
  }
}
