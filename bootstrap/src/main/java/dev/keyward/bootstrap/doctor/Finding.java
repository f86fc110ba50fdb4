package dev.keyward.bootstrap.doctor;

/** What one check found. Unless all is well, the message has the cure. */
public record Finding(String check, Status status, String message) {
  /** From best to worst. Only a failure changes the exit code. */
  public enum Status {
    OK,
    SKIP,
    WARN,
    FAIL
  }

  static Finding ok(String check, String message) {
    return new Finding(check, Status.OK, message);
  }

  static Finding skipped(String check, String message) {
    return new Finding(check, Status.SKIP, message);
  }

  static Finding warning(String check, String message) {
    return new Finding(check, Status.WARN, message);
  }

  static Finding failure(String check, String message) {
    return new Finding(check, Status.FAIL, message);
  }
}
