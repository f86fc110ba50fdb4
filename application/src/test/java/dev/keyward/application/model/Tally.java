package dev.keyward.application.model;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** How often each thing really happened, so that the test cannot go hollow. */
final class Tally {
  static final String STALE_REQUEST = "a request arrives after its session has ended";
  static final String PHISHER_KEPT_OUT = "a phisher's passkey session is kept off the admin pages";
  static final String OFFSPRING_REMOVED = "a credential goes with the lost one that added it";
  static final String LAST_ADMIN_KEPT = "an admin stays because no other can get in";
  static final String PHISHER_KEPT_FROM_APP =
      "a phisher's passkey session is kept out of an app that requires a passkey";
  static final String APP_TOLD = "an app is told that a sign-in has ended";
  static final String FRESH_START = "a recovery ends the credentials behind an unproven address";
  static final List<String> SITUATIONS =
      List.of(
          FRESH_START,
          PHISHER_KEPT_FROM_APP,
          APP_TOLD,
          STALE_REQUEST,
          PHISHER_KEPT_OUT,
          OFFSPRING_REMOVED,
          LAST_ADMIN_KEPT);

  private final Map<String, Integer> counts = new TreeMap<>();

  void count(String what) {
    counts.merge(what, 1, Integer::sum);
  }

  int of(String what) {
    return counts.getOrDefault(what, 0);
  }

  @Override
  public String toString() {
    return counts.toString();
  }
}
