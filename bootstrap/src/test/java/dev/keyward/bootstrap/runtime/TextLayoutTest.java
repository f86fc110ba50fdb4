package dev.keyward.bootstrap.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.LoggingEvent;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextLayoutTest {
  @Test
  void aLineReadsAsWithLogbacksOwnPattern() {
    LoggerContext context = new LoggerContext();
    PatternLayout pattern = new PatternLayout();
    pattern.setContext(context);
    pattern.setPattern("%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX} %-5level %msg%n");
    pattern.start();
    Exception fault = new IllegalStateException("outer", new IOException("inner"));

    for (Level level : List.of(Level.INFO, Level.ERROR)) {
      LoggingEvent event =
          new LoggingEvent(
              "",
              context.getLogger("test"),
              level,
              "It is {}",
              level.equals(Level.ERROR) ? fault : null,
              new Object[] {"so"});

      assertThat(new TextLayout().doLayout(event))
          .contains(" It is so")
          .isEqualTo(pattern.doLayout(event));
    }
  }
}
