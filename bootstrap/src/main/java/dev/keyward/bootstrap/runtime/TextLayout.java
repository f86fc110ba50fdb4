package dev.keyward.bootstrap.runtime;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.LayoutBase;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Time, level and message. Logback's own pattern layout would load over a hundred classes. */
final class TextLayout extends LayoutBase<ILoggingEvent> {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT);
  private static final int LEVEL_WIDTH = 5;

  @Override
  public String doLayout(ILoggingEvent event) {
    String level = event.getLevel().toString();
    IThrowableProxy fault = event.getThrowableProxy();
    return TIME.format(event.getInstant().atZone(ZoneId.systemDefault()))
        + " "
        + level
        + " ".repeat(LEVEL_WIDTH - level.length() + 1)
        + event.getFormattedMessage()
        + System.lineSeparator()
        + (fault == null ? "" : ThrowableProxyUtil.asString(fault));
  }
}
