package dev.keyward.adapter.web.theme;

import java.util.List;
import java.util.regex.Pattern;
import org.attoparser.MarkupParser;
import org.attoparser.ParseException;
import org.attoparser.config.ParseConfiguration;
import org.attoparser.discard.DiscardMarkupHandler;

/**
 * Finds, at the start, the faults in an operator's template that can be found without a request.
 */
final class ThemeViews {
  private static final Pattern KEY = Pattern.compile("#\\{([\\w.-]+)[(}]");

  private ThemeViews() {}

  static void check(String name, String html, Texts messages) {
    if (html.isBlank()) {
      throw new IllegalArgumentException(name + " is empty. Delete it to use the built-in one.");
    }
    ParseConfiguration asThymeleafDoes = ParseConfiguration.htmlConfiguration();
    asThymeleafDoes.setUniqueAttributesInElementRequired(true);
    try {
      new MarkupParser(asThymeleafDoes).parse(html, new DiscardMarkupHandler());
    } catch (ParseException e) {
      throw new IllegalArgumentException(
          name
              + " has broken markup at line "
              + e.getLine()
              + ". Close each quote and tag, and repeat no attribute.",
          e);
    }
    for (String key : keysIn(html)) {
      if (messages.find(key).isEmpty()) {
        throw new IllegalArgumentException(
            name + " uses the unknown message " + key + ". Add it to messages.properties.");
      }
    }
  }

  static List<String> keysIn(String html) {
    return KEY.matcher(html).results().map(match -> match.group(1)).toList();
  }
}
