package dev.keyward.adapter.web.admin;

import dev.keyward.adapter.web.theme.Messages;
import dev.keyward.domain.client.App;
import jakarta.inject.Singleton;
import java.util.List;

/** What an operator should know about an app's addresses, on a page or in a terminal. */
@Singleton
public final class AppWarnings {
  private final Messages messages;

  AppWarnings(Messages messages) {
    this.messages = messages;
  }

  public List<String> about(App app) {
    return app.unsafeAddresses().stream()
        .map(
            uri ->
                messages.text(
                    uri.startsWith("http:") ? "client.unsafe.http" : "client.unsafe.scheme", uri))
        .toList();
  }
}
