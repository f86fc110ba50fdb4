package dev.keyward.adapter.config;

import dev.keyward.application.client.ManageClients;
import dev.keyward.application.config.DeclaredApp;
import dev.keyward.domain.account.AccountRefusal;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.ClaimRelease;
import dev.keyward.domain.client.ClientId;
import dev.keyward.domain.client.ClientRefusal;
import dev.keyward.domain.client.ImportedAppRefusal;
import dev.keyward.domain.client.RedirectUris;
import dev.keyward.domain.common.KebabCase;
import dev.keyward.domain.common.Outcome;
import dev.keyward.domain.common.Reason;
import dev.keyward.domain.declared.DeclaredRefusal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads an app. Its keys are the options of {@code client add}, with an id and a secret. */
final class AppEntry {
  private static final String SECRET = "client-secret-file";

  static final List<String> KEYS =
      Stream.concat(
              Stream.of(
                  "id",
                  "name",
                  SECRET,
                  "public",
                  "redirect-uri",
                  "logout-uri",
                  "group",
                  "require",
                  "claims",
                  "backchannel-logout-uri",
                  "home-url",
                  "audience",
                  "scope"),
              Stream.of(AppSwitch.values()).map(AppEntry::keyOf))
          .toList();

  private static final Map<Reason, String> KEY_OF_REASON =
      Map.ofEntries(
          Map.entry(ImportedAppRefusal.IMPORTED_ID_INVALID, "id"),
          Map.entry(DeclaredRefusal.SECRET_WEAK, SECRET),
          Map.entry(ClientRefusal.NAME_INVALID, "name"),
          Map.entry(ClientRefusal.REDIRECT_URI_INVALID, "redirect-uri"),
          Map.entry(AccountRefusal.TOO_MANY_GROUPS, "group"),
          Map.entry(ClientRefusal.NEEDS_SECRET, "public"),
          Map.entry(ClientRefusal.DEVICE_FLOW_CAN_BE_PHISHED, "device-flow"),
          Map.entry(ClientRefusal.BACK_CHANNEL_URI_INVALID, "backchannel-logout-uri"),
          Map.entry(ClientRefusal.HOME_URL_INVALID, "home-url"),
          Map.entry(ClientRefusal.AUDIENCE_INVALID, "audience"),
          Map.entry(ClientRefusal.SCOPE_INVALID, "scope"));

  private AppEntry() {}

  static DeclaredApp read(Section entry) {
    ClientId id = new ClientId(entry.required("id"));
    AppOptions options = options(entry);
    boolean isPublic = entry.flag("public").orElse(false);
    ManageClients.Draft draft =
        new ManageClients.Draft(
            entry.required("name"),
            addresses(entry, "redirect-uri", options),
            addresses(entry, "logout-uri", options),
            entry.limits("group", group -> GroupName.parseAll(List.of(group))),
            isPublic,
            options);
    if (isPublic == entry.text(SECRET).isPresent()) {
      throw entry.mistake(
          SECRET,
          isPublic
              ? "does not go with public: true. Leave one of them out."
              : "is missing from this entry. Name the file with the app's secret, or write public: true.");
    }
    return entry.take(DeclaredApp.of(id, draft, entry.secret(SECRET)), KEY_OF_REASON);
  }

  private static AppOptions options(Section entry) {
    return new AppOptions(
        entry.choice("claims", ClaimRelease.values()).orElse(AppOptions.DEFAULT.claims()),
        entry.choice("require", Requirement.values()).orElse(AppOptions.DEFAULT.requirement()),
        Stream.of(AppSwitch.values())
            .filter(one -> entry.flag(keyOf(one)).orElse(false))
            .collect(Collectors.toSet()),
        entry.text("backchannel-logout-uri").orElse(""),
        entry.text("audience").orElse(""),
        entry.texts("scope", Outcome::accepted),
        entry.text("home-url").orElse(""));
  }

  private static List<String> addresses(Section entry, String key, AppOptions options) {
    boolean plainHttp = options.allow(AppSwitch.PLAIN_HTTP);
    List<String> all = entry.texts(key, uri -> RedirectUris.parse(List.of(uri), plainHttp));
    return entry
        .take(RedirectUris.parse(all, plainHttp), Map.of(ClientRefusal.REDIRECT_URI_INVALID, key))
        .all();
  }

  private static String keyOf(AppSwitch one) {
    return KebabCase.of(one.name());
  }
}
