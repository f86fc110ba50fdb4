package dev.keyward.bootstrap.settings;

/** A wrong setting. The message is one line that names it and the cure. */
public final class SettingException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SettingException(String line) {
    super(line.replaceAll("\\s*\\R\\s*", " "));
  }

  SettingException(String name, String faultAndCure) {
    this(name + ": " + faultAndCure);
  }

  static SettingException missing(String name, String neededBy, String value) {
    return new SettingException(name, "is needed with " + neededBy + ". Set it to " + value + ".");
  }
}
