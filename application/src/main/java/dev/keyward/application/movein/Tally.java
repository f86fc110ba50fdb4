package dev.keyward.application.movein;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What one run has carried over and left behind, by kind. */
final class Tally {
  private static final int MAX_NAMES = 50;

  final Map<String, Integer> carried = new TreeMap<>();
  final Map<String, Integer> leftBehind = new TreeMap<>();
  final Set<String> claims = new TreeSet<>();
  final Set<String> missingProviders = new TreeSet<>();

  void carry(String kind, int count) {
    add(carried, kind, count);
  }

  void leave(String kind, int count) {
    add(leftBehind, kind, count);
  }

  /** An export may have as many names as users, and nobody reads so many. */
  static void mention(Set<String> names, String name) {
    if (names.size() < MAX_NAMES) {
      names.add(name);
    }
  }

  private static void add(Map<String, Integer> counts, String kind, int count) {
    if (count > 0) {
      counts.merge(kind, count, Integer::sum);
    }
  }
}
