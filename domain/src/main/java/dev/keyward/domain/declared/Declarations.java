package dev.keyward.domain.declared;

import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * What the config file declared when it was last applied.
 *
 * @param file its path on the node that applied it
 */
public record Declarations(String file, long revision, Set<Entry> entries) {
  public static final Declarations NONE = new Declarations("", 0, Set.of());

  public Declarations {
    entries = Set.copyOf(entries);
  }

  public boolean include(Entry entry) {
    return entries.contains(entry);
  }

  /** The file if it declares this entry, and else "". */
  public String fileOf(Entry entry) {
    return include(entry) ? file : "";
  }

  /** The file if it declares any of this kind, and else "". */
  public String fileOfAny(Entry.Kind kind) {
    return of(kind).isEmpty() ? "" : file;
  }

  /** In the order of their ids. */
  public List<Entry> of(Entry.Kind kind) {
    return entries.stream()
        .filter(entry -> entry.kind() == kind)
        .sorted(Comparator.comparing(Entry::id))
        .toList();
  }
}
