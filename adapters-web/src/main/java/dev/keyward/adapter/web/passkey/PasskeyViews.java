package dev.keyward.adapter.web.passkey;

import dev.keyward.adapter.web.page.Moment;
import dev.keyward.adapter.web.theme.Messages;
import dev.keyward.domain.passkey.Passkey;
import dev.keyward.domain.passkey.PasskeyName;
import dev.keyward.domain.waysin.WaysIn;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Describes passkeys for pages. */
@Singleton
public final class PasskeyViews {
  private final Providers providers;
  private final Messages messages;

  PasskeyViews(Providers providers, Messages messages) {
    this.providers = providers;
    this.messages = messages;
  }

  /** Whether a passkey is trusted is shown only where that makes a difference. */
  public List<Map<String, Object>> of(WaysIn ways) {
    return ways.keys().stream()
        .map(
            key -> {
              Map<String, Object> view = of(key);
              view.put("untrusted", ways.needsPasskey() && key.signsInAlone() && !ways.trusts(key));
              return view;
            })
        .toList();
  }

  public Map<String, Object> of(Passkey passkey) {
    Optional<String> provider = providers.nameOf(passkey.credential().aaguid());
    Map<String, Object> view = new HashMap<>();
    view.put("id", passkey.id().text());
    view.put(
        "name",
        passkey
            .name()
            .map(PasskeyName::text)
            .or(() -> provider)
            .orElseGet(() -> messages.text(Messages.key("passkey.unnamed", passkey.kind()))));
    provider.ifPresent(name -> view.put("provider", name));
    view.put(
        "backup",
        messages.text(Messages.key("passkey.backup", passkey.credential().state().backup())));
    view.put("secondFactorOnly", !passkey.signsInAlone());
    view.put("added", Moment.of(passkey.addedAt()));
    passkey.lastUsedAt().ifPresent(time -> view.put("lastUsed", Moment.of(time)));
    return view;
  }
}
