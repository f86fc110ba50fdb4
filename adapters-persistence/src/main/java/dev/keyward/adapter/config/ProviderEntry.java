package dev.keyward.adapter.config;

import dev.keyward.domain.common.Reason;
import dev.keyward.domain.outside.OutsideRefusal;
import dev.keyward.domain.outside.ProviderDraft;
import java.util.List;
import java.util.Map;

/** Reads an outside provider. Its keys are the options of {@code provider add}. */
final class ProviderEntry {
  static final List<String> KEYS =
      List.of("id", "issuer", "client-id", "client-secret-file", "label");

  private static final Map<Reason, String> KEY_OF_REASON =
      Map.of(
          OutsideRefusal.ID_INVALID,
          "id",
          OutsideRefusal.ISSUER_INVALID,
          "issuer",
          OutsideRefusal.CLIENT_ID_INVALID,
          "client-id",
          OutsideRefusal.CLIENT_SECRET_INVALID,
          "client-secret-file",
          OutsideRefusal.LABEL_INVALID,
          "label");

  private ProviderEntry() {}

  static ProviderDraft read(Section entry) {
    String id = entry.required("id");
    ProviderDraft draft =
        new ProviderDraft(
            id,
            entry.text("label").orElse(id),
            entry.required("issuer"),
            entry.required("client-id"),
            entry.secret("client-secret-file"));
    return entry.take(draft.toProvider().map(sound -> draft), KEY_OF_REASON);
  }
}
