package dev.keyward.adapter.config;

import static dev.keyward.adapter.config.FileText.lineAt;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** Makes a tree of a file's text. Every value stays text, and no object is constructed. */
final class YamlTree {
  private static final int MAX_DEPTH = 10;
  private static final String QUOTE_IT =
      " Put a value in quotes if it begins with a sign such as *, as a wildcard does.";
  private static final String PAST_THE_END =
      "This comes after the end of the first document. Check its indentation, keep the three dots for the last line, and use no second ---.";
  private static final LoadSettings SETTINGS =
      LoadSettings.builder()
          .setSchema(new FailsafeSchema())
          // Aliases are followed only as deep as the known keys go, so many of them cost little.
          .setMaxAliasesForCollections(10_000)
          .setAllowNonScalarKeys(true)
          .build();

  private YamlTree() {}

  static Node read(Path file) {
    String text = FileText.read(file);
    try {
      boolean hasEndMark = inspect(text);
      Node root =
          new Compose(SETTINGS)
              .composeString(text)
              .filter(node -> !isBlank(node))
              .orElseThrow(
                  () ->
                      new Mistake(
                          Mistake.NO_LINE, "It is empty. To declare nothing, write {} into it."));
      // What is left of a file that was cut off is often valid, and may lack just the line that
      // limits an app to a group.
      if (!hasEndMark
          && root instanceof MappingNode keys
          && keys.getFlowStyle() != FlowStyle.FLOW) {
        throw new Mistake(
            (int) text.lines().count(),
            "The file may have been cut off here. If it is whole, add a last line with three dots: ...");
      }
      return root;
    } catch (MarkedYamlEngineException wrong) {
      throw syntax(wrong, text);
    } catch (ReaderException wrong) {
      throw new Mistake(
          lineAt(text, text.indexOf(wrong.getCodePoint())),
          "YAML does not allow the character U+%04X. Take it out.".formatted(wrong.getCodePoint()));
    } catch (NumberFormatException overflow) {
      // The parser's answer to an escape beyond 31 bits.
      throw new Mistake(
          lineAt(text, text.indexOf("\\U")), "This is not valid YAML: \\U names no character.");
    } catch (YamlEngineException wrong) {
      throw new Mistake(Mistake.NO_LINE, "It is not valid YAML: " + wrong.getMessage());
    }
  }

  static int lineOf(Node node) {
    return lineOf(node.getStartMark());
  }

  /** Nothing at all, or one of YAML's words for that. */
  static boolean isBlank(Node node) {
    return node instanceof ScalarNode scalar
        && scalar.isPlain()
        && scalar.getValue().matches("|~|null|Null|NULL");
  }

  /**
   * Refuses what the tree would not show, or could not hold. True if the document has its end mark.
   */
  private static boolean inspect(String text) {
    int depth = 0;
    int documents = 0;
    boolean hasEndMark = false;
    for (Event event : new Parse(SETTINGS).parseString(text)) {
      int line = lineOf(event.getStartMark());
      if (event instanceof DocumentStartEvent && ++documents > 1) {
        throw new Mistake(line, PAST_THE_END);
      }
      if (event instanceof CollectionStartEvent && ++depth > MAX_DEPTH) {
        throw new Mistake(line, "This is nested too deeply.");
      }
      if ((event instanceof ScalarEvent scalar && scalar.getTag().isPresent())
          || (event instanceof CollectionStartEvent start && start.getTag().isPresent())) {
        throw new Mistake(
            line, "Tags, which begin with !, have no meaning here. Write the value itself.");
      }
      if (event instanceof CollectionEndEvent) {
        depth--;
      }
      hasEndMark |= event instanceof DocumentEndEvent end && end.isExplicit();
    }
    return hasEndMark;
  }

  /** Not the parser's whole message, which quotes the text. */
  private static Mistake syntax(MarkedYamlEngineException wrong, String text) {
    int line = lineOf(wrong.getProblemMark());
    int begun = lineOf(wrong.getContextMark());
    String context = Objects.requireNonNullElse(wrong.getContext(), "");
    int noBreakSpace = text.indexOf('\u00A0');
    if (noBreakSpace >= 0
        && lineAt(text, noBreakSpace) >= line - 1
        && lineAt(text, noBreakSpace) <= line) {
      return new Mistake(
          lineAt(text, noBreakSpace),
          "This has a no-break space, as text from a web page may. Use plain spaces.");
    }
    if (wrong.getProblem().contains("<document start>")) {
      return new Mistake(line, PAST_THE_END);
    }
    if (wrong.getProblem().contains("TAB")) {
      return new Mistake(line, "YAML does not allow a tab here. Use spaces.");
    }
    if (wrong.getProblem().contains("alias") || context.contains("alias")) {
      return new Mistake(line, "This refers to no anchor." + QUOTE_IT);
    }
    return new Mistake(
        line,
        "This is not valid YAML: "
            + wrong.getProblem()
            + (begun == Mistake.NO_LINE || begun == line
                ? ""
                : ", " + context + " from line " + begun)
            + ". Check the indentation and the quotes.");
  }

  private static int lineOf(Optional<Mark> mark) {
    return mark.map(at -> at.getLine() + 1).orElse(Mistake.NO_LINE);
  }
}
