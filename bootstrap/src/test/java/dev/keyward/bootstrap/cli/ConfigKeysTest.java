package dev.keyward.bootstrap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyward.adapter.config.ConfigFile;
import dev.keyward.adapter.config.Surroundings;
import dev.keyward.domain.common.Reason;
import dev.keyward.domain.passkey.RelyingParty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** A command that gains an option must not leave the config file behind. */
class ConfigKeysTest {
  @TempDir Path folder;

  @Test
  void everyOptionOfTheCommandsIsAKeyInTheFileAndInItsPage() throws IOException {
    Terminal terminal = new Terminal();
    Map<String, Object> commands =
        Map.of(
            "apps",
            new ClientCommands(terminal),
            "hosts",
            new HostCommands(terminal),
            "providers",
            new ProviderCommands(terminal));
    String page = Files.readString(Path.of("../docs/config-file.md"));

    for (Map.Entry<String, Object> section : commands.entrySet()) {
      // To leave a key out is what the options with "no" are for.
      List<String> keys =
          new CommandLine(section.getValue())
              .getSubcommands().values().stream()
                  .flatMap(command -> command.getCommandSpec().options().stream())
                  .map(option -> option.longestName().substring(2))
                  .filter(name -> !name.startsWith("no-"))
                  .toList();
      assertThat(keys).isNotEmpty();
      for (String key : keys) {
        Path file =
            Files.writeString(
                folder.resolve("keyward.yaml"), "{%s: [{%s: x}]}".formatted(section.getKey(), key));
        assertThatThrownBy(
                () ->
                    ConfigFile.read(
                        file,
                        new Surroundings(
                            new RelyingParty("example.org", "Example", Set.of()),
                            Path::toString,
                            Reason::code)),
                key)
            .hasMessageContaining("is missing");
        assertThat(page).contains("`" + key + "`");
      }
    }
  }
}
