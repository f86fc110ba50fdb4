package dev.keyward.adapter.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyward.adapter.web.request.Visit;
import dev.keyward.adapter.web.theme.Texts;
import dev.keyward.application.common.Randomness;
import io.micronaut.views.thymeleaf.ThymeleafViewsRenderer;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Renders views. Most visitors see a page alike but for their CSRF token, so its last rendering in
 * each language is kept.
 */
@Singleton
final class Views {
  private static final Pattern ROOT_WITHOUT_DIRECTION = Pattern.compile("<html(?![^>]*\\sdir=)");

  private record Key(String view, Texts texts) {}

  private record Rendered(Map<String, Object> model, List<byte[]> betweenTokens) {}

  private final ThymeleafViewsRenderer<Map<String, Object>> renderer;
  private final Map<Key, Rendered> latest = new ConcurrentHashMap<>();

  /** Random, so that no visitor's text can pass for it. */
  private final String tokenMark;

  Views(ThymeleafViewsRenderer<Map<String, Object>> renderer, Randomness randomness) {
    this.renderer = renderer;
    this.tokenMark = randomness.token().text();
  }

  byte[] render(Visit visit, Texts texts, Page page, Map<String, Object> model, String csrfToken) {
    Key key = new Key(page.view, texts);
    Rendered rendered = page.reusable ? latest.get(key) : null;
    if (rendered == null || !rendered.model().equals(model)) {
      rendered =
          new Rendered(
              model,
              Stream.of(html(visit, texts, page.view, model).split(tokenMark, -1))
                  .map(part -> part.getBytes(UTF_8))
                  .toList());
      if (page.reusable) {
        latest.put(key, rendered);
      }
    }
    return join(rendered.betweenTokens(), csrfToken.getBytes(UTF_8));
  }

  private static byte[] join(List<byte[]> parts, byte[] token) {
    int length = parts.stream().mapToInt(part -> part.length + token.length).sum() - token.length;
    ByteBuffer page = ByteBuffer.allocate(length).put(parts.get(0));
    for (byte[] part : parts.subList(1, parts.size())) {
      page.put(token).put(part);
    }
    return page.array();
  }

  private String html(Visit visit, Texts texts, String view, Map<String, Object> model) {
    Map<String, Object> variables = new HashMap<>(model);
    variables.put("csrfToken", tokenMark);
    variables.put(Texts.VARIABLE, texts);
    // A view replaces its root element with the layout's, which leaves the doctype behind.
    StringWriter html = new StringWriter().append("<!doctype html>\n");
    try {
      renderer.render(view, variables, visit.request()).writeTo(html);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // A theme's own layout may know nothing of directions.
    return texts.language().isRightToLeft()
        ? ROOT_WITHOUT_DIRECTION.matcher(html.toString()).replaceFirst("<html dir=\"rtl\"")
        : html.toString();
  }
}
