package dev.keyward.bootstrap.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.bootstrap.swap.Swaps;
import dev.keyward.domain.account.SignUpPolicy;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Reads the files. scripts/test-container runs them. */
class ComposeFilesTest {
  private static final Path ROOT = Path.of("..");

  @TempDir Path secrets;

  @ParameterizedTest
  @ValueSource(strings = {"embedded", "mysql"})
  void keywardKnowsEverySettingAndLetsNoStrangerSignUp(String name) throws IOException {
    Map<?, ?> keyward = map(compose(name), "services", "keyward");
    for (Object secret : list(keyward, "secrets")) {
      Files.writeString(secrets.resolve(secret.toString()), "s".repeat(32));
    }
    Map<String, String> environment = imageVariables();
    map(keyward, "environment")
        .forEach((variable, value) -> environment.put(variable.toString(), resolve(value)));

    Settings settings = Settings.from(environment, Swaps.NONE, /* mayWrite= */ false);

    assertThat(settings.warnings())
        .allMatch(warning -> warning.contains("volume") || warning.startsWith("Trial mode"));
    assertThat(settings.signIn().signUp()).isEqualTo(new SignUpPolicy.InviteOnly());
    assertThat(settings.listener().address().isAnyLocalAddress()).isTrue();
    assertThat(environment)
        .containsEntry("KEYWARD_CONTAINER", "on")
        .containsKey("KEYWARD_SECRET_FILE")
        .doesNotContainKey("KEYWARD_DB_PASSWORD");
    assertThat(list(keyward, "volumes")).isEqualTo(List.of("data:/data"));
    assertThat(environment.get("KEYWARD_DATA_DIR")).startsWith("/data/");
    assertThat(environment.get("KEYWARD_BACKUP_DIR")).startsWith("/data/");
  }

  @ParameterizedTest
  @ValueSource(strings = {"embedded", "mysql"})
  void everyServiceIsConfinedAndGetsTimeToStop(String name) throws IOException {
    Map<?, ?> services = map(compose(name), "services");
    for (Object key : services.keySet()) {
      Map<?, ?> service = map(services, key);
      Object user = service.containsKey("build") ? imageUser() : null;

      assertThat(service.containsKey("user") ? service.get("user") : user)
          .asString()
          .matches("[1-9][0-9]*:[0-9]+");
      assertThat(service.get("read_only")).isEqualTo(true);
      assertThat(service.get("privileged")).isNull();
      assertThat(service.get("cap_drop")).isEqualTo(List.of("ALL"));
      assertThat(service.get("cap_add"))
          .isEqualTo(key.equals("caddy") ? List.of("NET_BIND_SERVICE") : null);
      assertThat(service.get("security_opt")).isEqualTo(List.of("no-new-privileges:true"));
      assertThat(seconds(service.get("stop_grace_period"))).isGreaterThan(keywardsGraceSeconds());
    }
  }

  @Test
  void onlyCaddyIsOpenToTheWorldAndOnlyItIsBelieved() throws IOException {
    Map<?, ?> services = map(compose("mysql"), "services");

    assertThat(list(map(compose("embedded"), "services", "keyward"), "ports"))
        .allMatch(port -> port.toString().startsWith("127.0.0.1:"));
    assertThat(map(services, "keyward").get("ports")).isNull();
    assertThat(map(services, "mysql").get("ports")).isNull();
    assertThat(map(services, "keyward", "environment").get("KEYWARD_TRUSTED_PROXIES"))
        .isNotNull()
        .isEqualTo(map(services, "caddy", "networks", "front").get("ipv4_address"));
  }

  /** As Compose would, with a localhost address for the variable that has no default. */
  private String resolve(Object value) {
    return value
        .toString()
        .replaceAll("\\$\\{\\w+:-(.*)}", "$1")
        .replaceAll("\\$\\{KEYWARD_URL:\\?.*}", "https://login.localhost")
        .replace("/run/secrets", secrets.toString());
  }

  private static Map<String, String> imageVariables() throws IOException {
    Map<String, String> variables = new HashMap<>();
    Pattern.compile("(KEYWARD_\\w+)=(\\S+)")
        .matcher(Files.readString(ROOT.resolve("Dockerfile")))
        .results()
        .forEach(found -> variables.put(found.group(1), found.group(2)));
    return variables;
  }

  private static String imageUser() throws IOException {
    return Files.readAllLines(ROOT.resolve("Dockerfile")).stream()
        .filter(line -> line.startsWith("USER "))
        .reduce("USER root", (earlier, later) -> later)
        .substring("USER ".length());
  }

  private static int keywardsGraceSeconds() throws IOException {
    Properties properties = new Properties();
    try (InputStream in = Settings.class.getResourceAsStream("/keyward/application.properties")) {
      properties.load(in);
    }
    return seconds(properties.get("micronaut.lifecycle.graceful-shutdown.grace-period"));
  }

  private static int seconds(@Nullable Object period) {
    return Integer.parseInt(String.valueOf(period).replaceFirst("s$", ""));
  }

  private static Map<?, ?> compose(String name) throws IOException {
    String text = Files.readString(ROOT.resolve("container/" + name + "/compose.yaml"));
    return (Map<?, ?>)
        new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadFromString(text);
  }

  private static Map<?, ?> map(Map<?, ?> parent, Object... keys) {
    Map<?, ?> found = parent;
    for (Object key : keys) {
      found = (Map<?, ?>) Objects.requireNonNull(found.get(key), key::toString);
    }
    return found;
  }

  private static List<?> list(Map<?, ?> parent, String key) {
    return (List<?>) Objects.requireNonNull(parent.get(key), key);
  }
}
