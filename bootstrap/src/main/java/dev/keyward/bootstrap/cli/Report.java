package dev.keyward.bootstrap.cli;

import dev.keyward.domain.common.PlainText;
import io.micronaut.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a command's result for people, or for programs. */
final class Report {
  /** JSON may hold these as they are, but a terminal would obey them. */
  private static final Pattern STEERING = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

  private Report() {}

  static String json(Object result) {
    try {
      return STEERING
          .matcher(JsonMapper.createDefault().writeValueAsString(plain(result)))
          .replaceAll(found -> Matcher.quoteReplacement(jsonEscapes(found.group())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One result is a line per field; a list of them is a table. */
  static String text(Object result) {
    if (result instanceof Result one) {
      return one.fields().entrySet().stream()
          .map(
              field ->
                  field.getKey()
                      + ":"
                      + (isTable(field.getValue())
                              || (field.getValue() instanceof Result inner
                                  && !inner.fields().isEmpty())
                          ? "\n" + text(field.getValue()).indent(2).stripTrailing()
                          : " " + cell(field.getValue())))
          .collect(Collectors.joining("\n"));
    }
    return isTable(result)
        ? table(((List<?>) result).stream().map(Result.class::cast).toList())
        : "None.";
  }

  private static String jsonEscapes(String text) {
    return text.chars().mapToObj("\\u%04x"::formatted).collect(Collectors.joining());
  }

  private static boolean isTable(Object value) {
    return value instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Result;
  }

  private static String table(List<Result> results) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.copyOf(results.get(0).fields().keySet()));
    results.forEach(
        result -> rows.add(result.fields().values().stream().map(Report::cell).toList()));
    String format =
        IntStream.range(0, rows.get(0).size())
            .mapToObj(
                column ->
                    "%-"
                        + rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(1)
                        + "s")
            .collect(Collectors.joining("  "));
    return rows.stream()
        .map(row -> format.formatted(row.toArray()).stripTrailing())
        .collect(Collectors.joining("\n"));
  }

  /** Users' text must not steer the terminal. */
  private static String cell(Object value) {
    String text =
        value instanceof List<?> list
            ? list.stream().map(String::valueOf).collect(Collectors.joining(","))
            : value instanceof Result ? "" : value.toString();
    return text.isEmpty() ? "-" : PlainText.clip(text, Integer.MAX_VALUE);
  }

  private static Object plain(Object value) {
    if (value instanceof Result result) {
      Map<String, Object> fields = new LinkedHashMap<>();
      result.fields().forEach((name, field) -> fields.put(name, plain(field)));
      return fields;
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Report::plain).toList();
    }
    return value instanceof Number || value instanceof Boolean ? value : value.toString();
  }
}
