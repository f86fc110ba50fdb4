package dev.keyward.adapter.web.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @Test
  void quotesCommasAndLineBreaksStayInTheirCell() {
    assertThat(Csv.line(List.of("a,b", "say \"hi\"", "one\r\ntwo", "", "a-b@c=d")))
        .isEqualTo("\"a,b\",\"say \"\"hi\"\"\",\"one\r\ntwo\",\"\",\"a-b@c=d\"\r\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "  =1", "\u00A0=1", "\uFF1D1"})
  void aFormulaBecomesText(String cell) {
    assertThat(Csv.line(List.of(cell))).isEqualTo("\"'" + cell + "\"\r\n");
  }

  @Test
  void soDoesOneAfterAnotherSeparator() {
    assertThat(Csv.line(List.of("X11; Linux;=1;\"=2\t+3\n@4")))
        .isEqualTo("\"X11; Linux;'=1;'\"\"=2\t'+3\n'@4\"\r\n");
  }

  @Test
  void isUtf8WithAMarkAndGoesOnPastAnEmptyBatch() throws IOException {
    try (InputStream csv =
        Csv.of(
            List.of("name"), Stream.of(List.of(List.of("ä")), List.of(), List.of(List.of("b"))))) {
      assertThat(new String(csv.readAllBytes(), UTF_8))
          .isEqualTo("\uFEFF\"name\"\r\n\"ä\"\r\n\"b\"\r\n");
    }
  }

  @Test
  void aDownloadThatIsBrokenOffFetchesNoMore() throws IOException {
    AtomicInteger fetched = new AtomicInteger();
    Stream<List<List<String>>> batches =
        IntStream.range(0, 100).mapToObj(i -> List.of(List.of("row " + fetched.incrementAndGet())));

    try (InputStream csv = Csv.of(List.of("name"), batches)) {
      assertThat(csv.readNBytes(15)).hasSize(15);
    }
    assertThat(fetched).hasValue(1);
  }
}
