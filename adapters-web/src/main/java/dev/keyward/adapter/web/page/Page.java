package dev.keyward.adapter.web.page;

import dev.keyward.adapter.web.site.Routes;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.common.Slice;
import io.micronaut.http.HttpStatus;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A view with its model, and with the refusal that it must explain, if any. */
public final class Page {
  final String view;
  final Map<String, Object> model = new HashMap<>();
  HttpStatus status = HttpStatus.OK;
  @Nullable Refusal refusal;
  boolean reusable;

  private Page(String view) {
    this.view = view;
  }

  public static Page of(String view) {
    return new Page(view);
  }

  public Page with(String name, Object value) {
    model.put(name, value);
    return this;
  }

  /** Shown beside the field that it is about, or else above the page. */
  public Page refusing(Refusal why) {
    refusal = why;
    return status(HttpStatus.BAD_REQUEST);
  }

  /** Adds the links to the neighbouring pages of a list at this address. */
  public Page paging(String address, Slice<?> slice) {
    if (slice.page() > 1) {
      with("previousPage", Routes.withQuery(address, "page", String.valueOf(slice.page() - 1)));
    }
    return slice.hasMore()
        ? with("nextPage", Routes.withQuery(address, "page", String.valueOf(slice.page() + 1)))
        : this;
  }

  /**
   * Lets the rendering be kept for the next visitor with an equal model, which must hold no secret.
   */
  public Page reusable() {
    reusable = true;
    return this;
  }

  public Page status(HttpStatus code) {
    status = code;
    return this;
  }
}
