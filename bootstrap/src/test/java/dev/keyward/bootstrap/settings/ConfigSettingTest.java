package dev.keyward.bootstrap.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.application.client.ManageClients;
import dev.keyward.application.config.Config;
import dev.keyward.bootstrap.swap.Swaps;
import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.client.AppOptions;
import dev.keyward.domain.client.AppSwitch;
import dev.keyward.domain.client.ClaimRelease;
import dev.keyward.domain.forwardauth.HostChanges;
import dev.keyward.domain.outside.ProviderDraft;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The config file as the start reads it, with the real texts and secret files. */
class ConfigSettingTest {
  private static final String SECRET = "0123456789abcdefSECRET0123456789";
  private static final Path EXAMPLE = Path.of("../docs/examples/keyward.yaml");

  /** Five sound lines. */
  private static final String APP =
      "apps:\n- id: wiki\n  name: Wiki\n  client-secret-file: secrets/wiki\n  redirect-uri: https://wiki.example.org/back\n";

  private static final String HOST = "hosts:\n- host: files.example.org\n";
  private static final String PROVIDER =
      "providers:\n- id: corp\n  issuer: https://id.example.com\n  client-id: keyward\n";

  @TempDir Path folder;

  @BeforeEach
  void writeSecrets() throws IOException {
    Path secrets = Files.createDirectory(folder.resolve("secrets"));
    for (String name : List.of("wiki", "reports", "corp")) {
      Files.writeString(secrets.resolve(name), SECRET + "\r\n");
    }
    Files.writeString(secrets.resolve("weak"), "changeme");
    Files.writeString(secrets.resolve("two"), SECRET + "\n" + SECRET);
    Files.writeString(secrets.resolve("empty"), "\n");
  }

  @Test
  void readsTheExample() throws IOException {
    Config config = read(Files.readString(EXAMPLE));

    assertThat(config.apps())
        .extracting(app -> app.entry().id())
        .containsExactly("wiki", "notes", "reports");
    assertThat(config.apps().get(0).app().client().isProvenBy(Optional.of(SECRET))).isTrue();
    assertThat(config.hosts())
        .extracting(host -> host.entry().id())
        .containsExactly("files.example.org", "*.tools.example.org");
    assertThat(config.providers())
        .containsExactly(
            new ProviderDraft(
                "corp", "Head office", "https://id.example.com", "keyward", Optional.of(SECRET)));
    assertThat(config.toString()).doesNotContain(SECRET);
  }

  @Test
  void readsItHoweverItWasSaved() throws IOException {
    String text = Files.readString(EXAMPLE).replace("Wiki", "Wiki f\u00fcr \uD83D\uDD11");
    Config plain = read(text);

    assertThat(read("\uFEFF" + text.replace("\n", "\r\n"))).isEqualTo(plain);
    // One of these lies across the end of the parser's buffer.
    assertThat(
            read(
                ("#" + "\uD83D\uDD11".repeat(1000) + "\n#").repeat(2)
                    + "#"
                    + "\uD83D\uDD11".repeat(1000)
                    + "\n"
                    + text))
        .isEqualTo(plain);
    assertThat(read("---\n" + text.replace("\n", " \r") + "\n# The end\n")).isEqualTo(plain);
    assertThat(read(("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE))).isEqualTo(plain);
    assertThatThrownBy(() -> read(text.getBytes(StandardCharsets.ISO_8859_1)))
        .hasMessageContaining("line 4: This is not UTF-8");
  }

  @Test
  void noShorterPartOfTheExamplePasses() throws IOException {
    String text = Files.readString(EXAMPLE).strip();

    for (int length = 0; length < text.length(); length++) {
      String part = text.substring(0, length);
      assertThatThrownBy(() -> read(part), "%s", part).isInstanceOf(SettingException.class);
    }
  }

  @Test
  void everyKeyReachesItsOptionAndTextStaysText() throws IOException {
    Config config =
        read(
            """
        revision: 007
        retired-issuers: https://old.example.com
        apps:
        - {id: 007, name: no, client-secret-file: secrets/wiki, redirect-uri: "http://a.example.org/in", logout-uri: ["https://a.example.org/out"],
           group: &few [1e3, on], require: Passkey, claims: by-scope, backchannel-logout-uri: "https://a.example.org/bye", home-url: "https://a.example.org/",
           audience: "${HOME}", scope: [1.10], id-token-response: yes, jwt-access-tokens: on, client-credentials: True, introspection: true, plain-http: true, device-flow: no}
        hosts:
        - {host: "http://b.example.org", group: *few, require: passkey, public-path: /a/, path-group: ["/b/=x,y"], preflights: true, names: false}
        ...
        """);

    List<String> few = List.of("1e3", "on");
    Set<AppSwitch> switches =
        Set.of(
            AppSwitch.ID_TOKEN_RESPONSE,
            AppSwitch.JWT_ACCESS_TOKENS,
            AppSwitch.CLIENT_CREDENTIALS,
            AppSwitch.INTROSPECTION,
            AppSwitch.PLAIN_HTTP);
    assertThat(config.revision()).isEqualTo(7);
    assertThat(config.retiredIssuers()).containsExactly("https://old.example.com");
    assertThat(config.apps().get(0).entry().id()).isEqualTo("007");
    assertThat(ManageClients.Draft.of(config.apps().get(0).app()))
        .isEqualTo(
            new ManageClients.Draft(
                "no",
                List.of("http://a.example.org/in"),
                List.of("https://a.example.org/out"),
                few,
                false,
                new AppOptions(
                    ClaimRelease.BY_SCOPE,
                    Requirement.PASSKEY,
                    switches,
                    "https://a.example.org/bye",
                    "${HOME}",
                    List.of("1.10"),
                    "https://a.example.org/")));
    assertThat(config.hosts().get(0).groups()).isEqualTo(few);
    assertThat(config.hosts().get(0).listed().host().allowsHttp()).isTrue();
    assertThat(config.hosts().get(0).changes())
        .isEqualTo(
            new HostChanges(
                Optional.of(Requirement.PASSKEY),
                List.of("/a/"),
                Optional.of(List.of("/b/=x,y")),
                true,
                Optional.of(false)));
  }

  @Test
  void jsonNeedsNoEndMarkAndASectionMayBeEmpty() throws IOException {
    assertThat(
            read("{\n\t\"hosts\": [\n\t\t{\"host\": \"a.example.org\", \"names\": false}\n\t]\n}")
                .hosts())
        .hasSize(1);
    assertThat(read("{}").apps()).isEmpty();
    assertThat(read("apps: []\nhosts: []\n...").apps()).isEmpty();
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        Arguments.of("app:\n", 1, "Did you mean apps?"),
        Arguments.of(
            APP + "  groups: staff\n", 6, "An app has no key \"groups\". Did you mean group?"),
        Arguments.of(APP + "  logout_uris: x\n", 6, "Did you mean logout-uri?"),
        Arguments.of(
            APP + "  client-secret: " + SECRET + "\n", 6, "Did you mean client-secret-file?"),
        Arguments.of("apps: [{client-secret:" + SECRET + "}]\n", 1, "no key \"client-secret\""),
        Arguments.of("hosts: [{host:a.example.org}]\n", 1, "host needs a colon and a space"),
        Arguments.of(HOST + "  <<: {group: staff}\n", 3, "Its keys are host, group,"),
        Arguments.of(APP + "  name: Again\n", 6, "name is given twice, first on line 3"),
        Arguments.of(
            APP + APP.replace("apps:\n", ""), 6, "app wiki is declared twice, first on line 2"),
        Arguments.of(
            HOST + "- host: http://FILES.example.org\n",
            3,
            "host files.example.org is declared twice"),
        Arguments.of(
            PROVIDER + "- {id: CORP, issuer: 'https://b.example', client-id: c}\n",
            5,
            "provider corp is declared twice"),
        Arguments.of(
            PROVIDER + "- {id: b, issuer: 'https://id.example.com', client-id: c}\n",
            5,
            "issuer https://id.example.com is declared twice"),
        Arguments.of(SECRET + "\n", 1, "The file must have keys"),
        Arguments.of("apps:\n  wiki: {name: Wiki}\n", 1, "apps must be a list"),
        Arguments.of("hosts:\n- files.example.org\n", 2, "A host must have keys"),
        Arguments.of("hosts: &self [*self]\n", 1, "A host must have keys"),
        Arguments.of(
            APP + "  audience: [a, b]\n", 6, "audience has a list where a single value belongs"),
        Arguments.of(HOST + "  path-group:\n    /admin/: ops\n", 3, "path-group has keys where"),
        Arguments.of(APP + "  group:\n", 6, "group has no value"),
        Arguments.of(APP + "  group: []\n", 6, "group is an empty list"),
        Arguments.of(HOST + "  group: []\n", 3, "group is an empty list"),
        Arguments.of(HOST + "  path-group: []\n", 3, "path-group is an empty list"),
        Arguments.of(HOST + "apps:\n", 3, "apps has no value"),
        Arguments.of(
            PROVIDER + "retired-issuers: https://id.example.com\n",
            5,
            "has the issuer of provider corp"),
        Arguments.of(APP + "  group: null\n", 6, "group has no value"),
        Arguments.of(APP + "  group: ''\n", 6, "group: "),
        Arguments.of(APP + "  device-flow: maybe\n", 6, "must be true or false"),
        Arguments.of(APP + "  require: password\n", 6, "must be one of none, passkey"),
        Arguments.of("revision: 1.5\n", 1, "whole number"),
        Arguments.of(APP.replace("  name: Wiki\n", ""), 2, "name is missing"),
        Arguments.of(
            APP.replace("client-secret-file", "audience"), 2, "client-secret-file is missing"),
        Arguments.of(APP + "  public: true\n", 4, "does not go with public"),
        Arguments.of(APP.replace("secrets/wiki", SECRET), 4, "cannot read the file (no such file"),
        Arguments.of(APP.replace("secrets/wiki", "\"" + SECRET + "\\0x\""), 4, "is no path"),
        Arguments.of(APP.replace("secrets/wiki", "secrets/empty"), 4, "is empty"),
        Arguments.of(APP.replace("secrets/wiki", "secrets/weak"), 4, "24 to 1,024 random"),
        Arguments.of(APP.replace("secrets/wiki", "secrets/two"), 4, "one line"),
        Arguments.of(APP.replace("id: wiki", "id: a/b"), 2, "id: A client id has"),
        Arguments.of(APP.replace("Wiki", "''"), 3, "name: Give the app a name"),
        Arguments.of(APP.replace("redirect-uri", "home-url"), 2, "redirect-uri: Give 1 to 10"),
        Arguments.of(
            APP + "  logout-uri:\n  - https://a.example.org/\n  - http://a.example.org/\n",
            8,
            "logout-uri: "),
        Arguments.of(APP + "  group:\n  - staff\n  - no good\n", 8, "group: "),
        Arguments.of(
            APP + "  require: passkey\n  device-flow: true\n", 7, "cannot use the device flow"),
        Arguments.of(
            APP.replace("client-secret-file: secrets/wiki", "public: true")
                + "  introspection: true\n",
            4,
            "need a secret"),
        Arguments.of(APP + "  backchannel-logout-uri: nowhere\n", 6, "back-channel"),
        Arguments.of(APP + "  home-url: nowhere\n", 6, "home-url: "),
        Arguments.of(APP + "  audience: a b\n", 6, "audience: "),
        Arguments.of(APP + "  scope: a b\n", 6, "scope: "),
        Arguments.of("hosts:\n- group: a\n  host: a.example.org/x\n", 3, "without a path"),
        Arguments.of("hosts:\n- host: localhost\n", 2, "own host name"),
        Arguments.of("hosts:\n- host: '*.org'\n", 2, "A wildcard must"),
        Arguments.of(HOST + "  public-path: /a/../b\n", 3, "public-path: "),
        Arguments.of(HOST + "  path-group: [/admin/=ops,owners]\n", 3, "holds a comma in quotes"),
        Arguments.of(HOST + "  public-path: [" + "/a/,".repeat(21) + "]\n", 3, "up to 20"),
        Arguments.of(PROVIDER.replace("corp", "a/b"), 2, "id: "),
        Arguments.of(PROVIDER.replace("https", "http"), 3, "issuer: "),
        Arguments.of(PROVIDER.replace("keyward", "''"), 4, "client-id: "),
        Arguments.of(PROVIDER + "  label: ''\n", 5, "label: "),
        Arguments.of(PROVIDER + "  client-secret-file: secrets/two\n", 5, "one line"),
        Arguments.of("hosts:\n- host: *.example.org\n", 2, "in quotes"),
        Arguments.of(HOST + "\tgroup: staff\n", 3, "tab"),
        Arguments.of(HOST + " group: " + SECRET + "\n", 3, "not valid YAML"),
        Arguments.of(APP.replace("name: ", "name:\u00a0"), 3, "no-break space"),
        Arguments.of(APP.replace("Wiki", "\"\\UFFFFFFFF\""), 3, "not valid YAML"),
        Arguments.of(APP.replace("Wiki", "\"\\U00110000\""), 3, "not valid YAML"),
        Arguments.of(APP.replace("Wiki", "\"\\" + "ud800\""), 3, "name: "),
        Arguments.of(HOST + "  group: !env GROUP\n", 3, "Tags"),
        Arguments.of(HOST + "  group: a\u001b\n", 3, "U+001B"),
        Arguments.of(HOST + "...\n" + APP, 4, "after the end"),
        Arguments.of(HOST + "---\n" + APP, 3, "after the end"),
        Arguments.of("apps: " + "[".repeat(100_000) + "\n", 1, "nested too deeply"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("mistakes")
  void aMistakeNamesItsFileLineAndCauseButNoSecret(String text, int line, String cause) {
    assertThatThrownBy(() -> read(text + "...\n"))
        .isInstanceOf(SettingException.class)
        .hasMessageStartingWith("KEYWARD_CONFIG_FILE: " + file() + ", line " + line + ": ")
        .hasMessageContaining(cause)
        .hasMessageNotContaining(SECRET);
  }

  @Test
  void aFileThatIsAbsentEmptyCutOffOrHugeIsRefused() {
    assertThatThrownBy(this::read)
        .hasMessageContaining(file() + ": It cannot be read (no such file)");
    assertThatThrownBy(() -> read("# Nothing\n")).hasMessageContaining("It is empty");
    assertThatThrownBy(() -> read("---\n...\n")).hasMessageContaining("It is empty");
    assertThatThrownBy(() -> read(APP))
        .hasMessageContaining("line 5: The file may have been cut off");
    assertThatThrownBy(() -> read("{}" + " ".repeat(1 << 20))).hasMessageContaining("larger than");
  }

  private Path file() {
    return folder.resolve("keyward.yaml");
  }

  private Config read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  private Config read(byte[] content) throws IOException {
    Files.write(file(), content);
    return read();
  }

  private Config read() {
    Settings settings =
        Settings.from(
            Map.of(
                "KEYWARD_CONFIG_FILE",
                file().toString(),
                "KEYWARD_DATA_DIR",
                folder.resolve("data").toString()),
            Swaps.NONE,
            /* mayWrite= */ false);
    return settings.operation().configFile().orElseThrow().read(settings).config();
  }
}
