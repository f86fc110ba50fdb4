package dev.keyward.bootstrap.swap;

import dev.keyward.application.account.AccountStore;
import dev.keyward.application.admin.StatisticsStore;
import dev.keyward.application.backup.StoreArchive;
import dev.keyward.application.common.StoreHealth;
import dev.keyward.application.upkeep.StoreCleaner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Which ports are swapped, and what follows from that. */
public final class Swaps {
  public static final Swaps NONE = new Swaps(List.of(), List.of(), List.of());

  private final List<Swap> swaps;
  private final List<String> faults;
  private final List<String> unused;

  /**
   * @param faults of beans that could not be wired, each with its cure
   * @param unused a warning for each bean of a port that has no effect
   */
  Swaps(List<Swap> swaps, List<String> faults, List<String> unused) {
    this.unused = List.copyOf(unused);
    this.swaps = List.copyOf(swaps);
    this.faults = List.copyOf(faults);
  }

  /** Whether Keyward's own adapter for this port is out of use. */
  public boolean replaces(Class<?> port) {
    return swaps.stream().anyMatch(swap -> swap.port().equals(port) && !swap.wraps());
  }

  public boolean needDatabase() {
    return !kept(StorePorts.WITH_RECORDS).isEmpty();
  }

  /** Why Keyward cannot run like this, and what else to swap. */
  public Optional<String> conflict() {
    if (!faults.isEmpty()) {
      return Optional.of(String.join(" ", faults));
    }
    List<Class<?>> moved = replaced(StorePorts.TIED);
    List<Class<?>> left = kept(StorePorts.TIED);
    if (!moved.isEmpty() && !left.isEmpty()) {
      return Optional.of(
          "Swapping "
              + names(moved)
              + " alone would break transactions, and the deletion of all that belongs to an account. Also swap "
              + names(left)
              + ".");
    }
    List<Class<?>> stranded = kept(StorePorts.CARETAKERS);
    return needDatabase() || stranded.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Every store is swapped, so Keyward opens no database of its own. Also swap "
                + names(stranded)
                + ".");
  }

  /** A line for each swap, and one for what stays behind when the accounts have moved. */
  public List<String> report() {
    List<String> lines = new ArrayList<>(swaps.stream().map(Swap::describe).toList());
    if (replaces(AccountStore.class)) {
      lines.add(
          needDatabase()
              ? "Keyward's own database still serves " + names(kept(StorePorts.WITH_RECORDS))
              : "Every store is swapped, so Keyward opens no database of its own");
    }
    return lines;
  }

  /** What works less well than it seems to. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(unused);
    gapInBackups().ifPresent(warnings::add);
    List<Class<?>> unpurged = replaced(StorePorts.PURGED);
    if (!unpurged.isEmpty() && !isTakenOver(StoreCleaner.class)) {
      warnings.add(
          "Lapsed records in "
              + names(unpurged)
              + " are not purged. Remove them yourself, or swap StoreCleaner.");
    }
    if (replaces(AccountStore.class) && !isTakenOver(StatisticsStore.class)) {
      warnings.add("The admin overview counts none of the swapped records. Swap StatisticsStore.");
    }
    if (replaces(AccountStore.class) && !isTakenOver(StoreHealth.class)) {
      warnings.add("/health does not watch the swapped store. Swap StoreHealth.");
    }
    return warnings;
  }

  public Optional<String> gapInBackups() {
    List<Class<?>> elsewhere = replaced(StorePorts.WITH_RECORDS);
    return elsewhere.isEmpty() || isTakenOver(StoreArchive.class)
        ? Optional.empty()
        : Optional.of(
            "Backups leave out the records in "
                + names(elsewhere)
                + ". Back those up yourself, or swap StoreArchive.");
  }

  /** A wrapper may add the swapped records to what Keyward's own adapter does. */
  private boolean isTakenOver(Class<?> port) {
    return swaps.stream().anyMatch(swap -> swap.port().equals(port));
  }

  private List<Class<?>> replaced(List<Class<?>> ports) {
    return ports.stream().filter(this::replaces).toList();
  }

  private List<Class<?>> kept(List<Class<?>> ports) {
    return ports.stream().filter(port -> !replaces(port)).toList();
  }

  private static String names(List<Class<?>> ports) {
    return ports.stream().map(Class::getSimpleName).sorted().collect(Collectors.joining(", "));
  }
}
