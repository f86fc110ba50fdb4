package dev.keyward.adapter.store.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.h2.store.fs.FilePath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SyncedFilesTest {
  @Test
  void afterOneFailedWriteTheFileStaysAsItIs(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("file");
    try (FileChannel channel = FilePath.get(SyncedFiles.nameOf(file)).open("rw")) {
      channel.write(UTF_8.encode("kept"), 0);
      assertThatThrownBy(() -> channel.write(UTF_8.encode("too far"), Long.MAX_VALUE))
          .isInstanceOf(IOException.class);

      assertThatThrownBy(() -> channel.write(UTF_8.encode("late"), 0))
          .hasMessageContaining("earlier");
      assertThatThrownBy(() -> channel.truncate(0)).hasMessageContaining("earlier");
    }
    assertThat(file).hasContent("kept");
  }
}
