package dev.keyward.application.config;

import dev.keyward.application.client.ManageClients;
import dev.keyward.domain.client.App;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.client.ImportedAppRefusal;
import dev.keyward.domain.client.ImportedSecret;
import dev.keyward.domain.common.Bytes;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.declared.DeclaredRefusal;
import dev.keyward.domain.declared.Entry;
import java.util.Optional;

/** An app as a config file wants it, and its secret unless it is public. */
public record DeclaredApp(App app, Optional<String> secret) {
  public static Outcome<DeclaredApp> of(
      ClientId id, ManageClients.Draft draft, Optional<String> secret) {
    return Outcome.of(
        steps -> {
          steps.require(id.canBeChosen(), ImportedAppRefusal.IMPORTED_ID_INVALID);
          Optional<Bytes> digest =
              secret.map(
                  text ->
                      steps.take(
                          ImportedSecret.digestOf(text)
                              .filter(strong -> text.matches("[ -~]{1,1024}")),
                          DeclaredRefusal.SECRET_WEAK));
          return new DeclaredApp(steps.take(ManageClients.describe(id, digest, draft)), secret);
        });
  }

  public Entry entry() {
    return Entry.app(app.client().id().text());
  }

  @Override
  public String toString() {
    return "DeclaredApp[" + entry().id() + "]";
  }
}
