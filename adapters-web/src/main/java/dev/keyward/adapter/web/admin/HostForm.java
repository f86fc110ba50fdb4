package dev.keyward.adapter.web.admin;

import dev.keyward.adapter.web.request.Form;
import dev.keyward.domain.account.GroupName;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.forwardauth.HostChanges;
import dev.keyward.domain.forwardauth.HostOptions;
import dev.keyward.domain.forwardauth.ListedHost;
import dev.keyward.domain.forwardauth.PathPrefix;
import dev.keyward.domain.forwardauth.PathRule;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The fields of a host, as typed or as stored.
 *
 * @param editing whether the form showed what is stored. Only then does an empty field lift a
 *     requirement or a rule.
 */
record HostForm(
    boolean editing,
    String host,
    String groups,
    boolean passkey,
    String publicPaths,
    String pathGroups,
    boolean preflights,
    Optional<Boolean> names) {
  static final HostForm BLANK =
      new HostForm(
          /* editing= */ false,
          "",
          "",
          /* passkey= */ false,
          "",
          "",
          /* preflights= */ false,
          Optional.empty());

  static HostForm posted(Form form) {
    return new HostForm(
        form.isOn("editing"),
        form.get("Input.Host"),
        GroupPicker.text(form),
        form.isOn("Input.RequirePasskey"),
        form.get("Input.PublicPaths"),
        form.get("Input.PathGroups"),
        form.isOn("Input.Preflights"),
        form.has("Input.Names") ? Optional.of(form.isOn("Input.Names")) : Optional.empty());
  }

  static HostForm of(ListedHost listed) {
    HostOptions options = listed.options();
    return new HostForm(
        /* editing= */ true,
        (listed.host().allowsHttp() ? "http://" : "") + listed.host().name(),
        GroupName.listed(listed.host().audience().groups()),
        options.requirement() == Requirement.PASSKEY,
        options.publicPaths().stream().map(PathPrefix::text).collect(Collectors.joining(" ")),
        options.pathRules().stream().map(PathRule::text).collect(Collectors.joining(" ")),
        options.passesPreflights(),
        Optional.of(options.sendsNames()));
  }

  HostChanges changes() {
    return new HostChanges(
        Optional.of(passkey ? Requirement.PASSKEY : Requirement.NONE)
            .filter(given -> passkey || editing),
        words(publicPaths),
        Optional.of(words(pathGroups)).filter(given -> !given.isEmpty() || editing),
        preflights,
        names);
  }

  Map<String, Object> model() {
    return Map.of(
        "editing",
        editing,
        "host",
        host,
        "groups",
        groups,
        "passkey",
        passkey,
        "publicPaths",
        publicPaths,
        "pathGroups",
        pathGroups,
        "preflights",
        preflights,
        "names",
        names.orElse(true));
  }

  private static List<String> words(String typed) {
    return Arrays.stream(typed.replaceAll(",\\s+(?=\\w)", ",").split("\\s+", -1))
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
