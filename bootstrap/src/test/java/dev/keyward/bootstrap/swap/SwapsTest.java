package dev.keyward.bootstrap.swap;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.keyward.application.audit.AuditStore;
import dev.keyward.application.backup.BackupShelf;
import dev.keyward.application.backup.StoreArchive;
import dev.keyward.application.common.Port;
import dev.keyward.application.forwardauth.HostStore;
import dev.keyward.application.mail.Mailer;
import dev.keyward.bootstrap.architecture.Classes;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SwapsTest {
  private static final List<Class<?>> ALL =
      join(StorePorts.TIED, StorePorts.APART, StorePorts.CARETAKERS);

  @Test
  void everyStorePortIsSorted() {
    List<Class<?>> marked =
        Classes.ports().stream()
            .<Class<?>>map(JavaClass::reflect)
            .filter(port -> port.getAnnotation(Port.class).store())
            .toList();

    // The archive may stay in every case, and the shelf is a folder.
    assertThat(join(ALL, List.of(StoreArchive.class, BackupShelf.class)))
        .containsExactlyInAnyOrderElementsOf(marked);
  }

  @Test
  void aTiedPortIsRefusedAloneAndWhenItAloneIsLeft() {
    for (Class<?> port : StorePorts.TIED) {
      List<Class<?>> others =
          StorePorts.TIED.stream().filter(other -> !other.equals(port)).toList();

      assertThat(swapping(List.of(port)).conflict().orElseThrow().split("Also swap ", -1)[1])
          .contains(others.stream().map(Class::getSimpleName).toList())
          .doesNotContain(port.getSimpleName());
      assertThat(swapping(others).conflict().orElseThrow())
          .endsWith("Also swap " + port.getSimpleName() + ".");
    }
  }

  @Test
  void everyOtherPortMayGoAlone() {
    for (Class<?> port :
        join(StorePorts.APART, StorePorts.CARETAKERS, List.of(StoreArchive.class, Mailer.class))) {
      assertThat(swapping(List.of(port)).conflict()).isEmpty();
      assertThat(swapping(List.of(port)).needDatabase()).isTrue();
    }
  }

  @Test
  void aWrapperLeavesTheRecordsWhereTheyAre() {
    Swaps swaps =
        new Swaps(
            List.of(new Swap(AuditStore.class, "Tee", /* wraps= */ true)), List.of(), List.of());

    assertThat(swaps.conflict()).isEmpty();
    assertThat(swaps.warnings()).isEmpty();
    assertThat(swaps.report()).containsExactly("AuditStore is wrapped by Tee");
  }

  @Test
  void theTiedPortsMayGoTogetherWithAWordOnWhatStays() {
    Swaps swaps = swapping(StorePorts.TIED);

    assertThat(swaps.conflict()).isEmpty();
    assertThat(swaps.report()).last().asString().contains("still serves", "LineageStore");
    assertThat(String.join(" ", swaps.warnings()))
        .contains("StoreArchive", "StoreCleaner", "StatisticsStore", "StoreHealth");
  }

  @Test
  void withoutADatabaseItsCaretakersMustGoToo() {
    assertThat(swapping(join(StorePorts.TIED, StorePorts.APART)).conflict().orElseThrow())
        .endsWith("Also swap StatisticsStore, StoreCleaner, StoreHealth.");
    assertThat(swapping(ALL).conflict()).isEmpty();
    assertThat(swapping(ALL).needDatabase()).isFalse();
  }

  @Test
  void backupsHaveAGapUntilTheArchiveIsSwappedToo() {
    assertThat(swapping(List.of(HostStore.class, Mailer.class)).gapInBackups().orElseThrow())
        .contains("records in HostStore.");
    assertThat(swapping(List.of(HostStore.class, StoreArchive.class)).gapInBackups()).isEmpty();
    assertThat(swapping(List.of(Mailer.class)).gapInBackups()).isEmpty();
  }

  private static Swaps swapping(List<Class<?>> ports) {
    return new Swaps(
        ports.stream().map(port -> new Swap(port, "Theirs", /* wraps= */ false)).toList(),
        List.of(),
        List.of());
  }

  @SafeVarargs
  private static List<Class<?>> join(List<Class<?>>... lists) {
    List<Class<?>> all = new ArrayList<>();
    for (List<Class<?>> list : lists) {
      all.addAll(list);
    }
    return all;
  }
}
