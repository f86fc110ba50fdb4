package dev.keyward.adapter.config;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds what a mistyped word was meant to be. */
final class Spelling {
  private Spelling() {}

  /** Empty when none is near. One that holds the word, as client-secret-file holds secret, is. */
  static Optional<String> nearest(String typed, List<String> known) {
    String word = typed.toLowerCase(Locale.ROOT).replace('_', '-');
    Comparator<String> closestFirst =
        Comparator.comparingInt(candidate -> distance(word, candidate));
    return known.stream()
        .filter(candidate -> distance(word, candidate) <= Math.max(2, word.length() / 4))
        .min(closestFirst)
        .or(
            () ->
                known.stream()
                    .filter(
                        candidate ->
                            word.length() > 2
                                && (candidate.contains(word) || word.contains(candidate)))
                    .min(closestFirst));
  }

  /** How many letters must be added, dropped or replaced. */
  private static int distance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[to.length()];
  }
}
