package dev.keyward.adapter.aspnet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyward.application.movein.ForeignExport.Row;
import dev.keyward.domain.common.Refusal;
import dev.keyward.domain.movein.ForeignPasskey;
import dev.keyward.domain.movein.ForeignUser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** What came of reading one file: the good rows, the bad ones as "LINE REASON", and its fault. */
record Reading<T>(List<T> good, List<String> bad, Optional<Refusal> fault) {
  static Reading<ForeignUser> users(Path folder, byte[] content) {
    return of(export(folder, content)::users);
  }

  static Reading<ForeignPasskey> passkeys(Path folder, byte[] content) {
    return of(export(folder, content)::passkeys);
  }

  List<T> clean() {
    assertThat(fault).isEmpty();
    assertThat(bad).isEmpty();
    return good;
  }

  private static AspNetExport export(Path folder, byte[] content) {
    try {
      Path file = Files.write(folder.resolve("table.csv"), content);
      return new AspNetExport(file, Optional.of(file), Instant.parse("2030-06-15T12:00:00Z"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static <T> Reading<T> of(Function<Consumer<Row<T>>, Optional<Refusal>> file) {
    List<T> good = new ArrayList<>();
    List<String> bad = new ArrayList<>();
    return new Reading<>(
        good,
        bad,
        file.apply(
            row -> {
              row.value().ifAccepted().ifPresent(good::add);
              row.value().ifRefused().ifPresent(why -> bad.add(row.line() + " " + why.reason()));
            }));
  }
}
