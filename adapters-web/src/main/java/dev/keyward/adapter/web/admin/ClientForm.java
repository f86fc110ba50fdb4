package dev.keyward.adapter.web.admin;

import dev.keyward.adapter.web.request.Form;
import dev.keyward.application.client.ManageClients;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.ClaimRelease;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The form that describes an app, on its way in and out. */
final class ClientForm {
  private ClientForm() {}

  /** A theme's older form has no options, and gets the defaults. */
  static ManageClients.Draft read(Form form, boolean isPublic) {
    AppOptions options =
        new AppOptions(
                Stream.of(ClaimRelease.values())
                    .filter(release -> release.name().equals(form.get("Input.Claims")))
                    .findFirst()
                    .orElse(ClaimRelease.ALL),
                form.isOn("Input.RequirePasskey") ? Requirement.PASSKEY : Requirement.NONE,
                Stream.of(AppSwitch.values())
                    .filter(one -> form.all("Input.Switch").contains(one.name()))
                    .collect(Collectors.toSet()),
                form.get("Input.BackChannelUri").strip(),
                form.get("Input.Audience").strip(),
                form.words("Input.Scopes"))
            .openedAt(form.get("Input.HomeUrl"));
    return new ManageClients.Draft(
        form.get("Input.Name"),
        form.words("Input.RedirectUris"),
        form.words("Input.LogoutUris"),
        GroupPicker.read(form),
        isPublic,
        options);
  }

  static Map<String, Object> view(ManageClients.Draft draft) {
    AppOptions options = draft.options();
    return Map.ofEntries(
        Map.entry("name", draft.name()),
        Map.entry("redirectUris", String.join(" ", draft.redirectUris())),
        Map.entry("logoutUris", String.join(" ", draft.logoutUris())),
        Map.entry("groups", String.join(", ", draft.groups())),
        Map.entry("isPublic", draft.isPublic()),
        Map.entry("requiresPasskey", options.requirement() == Requirement.PASSKEY),
        Map.entry("backChannelUri", options.backChannelLogoutUri()),
        Map.entry("homeUrl", options.homeUrl()),
        Map.entry("audience", options.tokenAudience()),
        Map.entry("scopes", String.join(" ", options.apiScopes())),
        Map.entry(
            "releases",
            AdminActions.choices(
                ClaimRelease.values(), "admin.apps.claims", options.claims()::equals)),
        Map.entry(
            "switches",
            AdminActions.choices(AppSwitch.values(), "admin.apps.switch", options::allow)),
        Map.entry("hasOptions", !options.equals(AppOptions.DEFAULT)));
  }
}
