package dev.keyward.adapter.config;

import dev.keyward.domain.common.PlainText;
import java.nio.file.Path;

/** What is wrong with a config file, and where. It never quotes a secret. */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** For a mistake of the file as a whole. */
  static final int NO_LINE = 0;

  private final int line;
  private final String fault;

  Mistake(int line, String fault) {
    super(fault);
    this.line = line;
    this.fault = fault;
  }

  /** One line, with the place and the cause. */
  public String in(Path file) {
    return PlainText.clip(file + (line == NO_LINE ? "" : ", line " + line) + ": " + fault, 2000);
  }
}
