package dev.keyward.domain.client;

/** What an app calls itself in OAuth requests. */
public record ClientId(String text) {
  /**
   * For an id that Keyward did not make: it must fit its column, and one segment of an admin page's
   * address.
   */
  public boolean canBeChosen() {
    return text.matches("(?!Edit$)\\w[\\w.:@~-]{0,63}");
  }
}
