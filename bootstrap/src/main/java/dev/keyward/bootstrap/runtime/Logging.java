package dev.keyward.bootstrap.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.JsonEncoder;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.spi.ContextAwareBase;
import dev.keyward.bootstrap.settings.OperationSettings;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sets the log up. Logback finds it as a service, at its start and again when Micronaut resets it.
 */
public final class Logging extends ContextAwareBase implements Configurator {
  private record Choice(OperationSettings.LogFormat format, String target, Level libraries) {}

  private static volatile Choice choice =
      new Choice(OperationSettings.LogFormat.TEXT, "System.err", Level.WARN);

  static void toStandardOutput(OperationSettings.LogFormat format) {
    choose(new Choice(format, "System.out", Level.WARN));
  }

  /**
   * For commands, whose standard output is the result alone, and which tell of a failure in one
   * line.
   */
  public static void toStandardError() {
    choose(new Choice(OperationSettings.LogFormat.TEXT, "System.err", Level.OFF));
  }

  /** For a command that prints itself what this package would log. */
  public static void omit(String name) {
    ((LoggerContext) LoggerFactory.getILoggerFactory()).getLogger(name).setLevel(Level.OFF);
  }

  private static void choose(Choice next) {
    choice = next;
    LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
    context.reset();
    new Logging().configure(context);
  }

  @Override
  public ExecutionStatus configure(LoggerContext context) {
    Encoder<ILoggingEvent> encoder =
        choice.format() == OperationSettings.LogFormat.JSON ? json() : text();
    encoder.setContext(context);
    encoder.start();
    ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();
    console.setContext(context);
    console.setTarget(choice.target());
    console.setEncoder(encoder);
    console.start();
    context.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(console);
    context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(choice.libraries());
    context.getLogger("dev.keyward").setLevel(Level.INFO);
    // It warns about every database newer than itself; a failed migration stops the start anyway.
    context.getLogger("org.flywaydb").setLevel(Level.OFF);
    // These add stack traces and wrong advice to an outage, whose cause the store logs itself.
    Stream.of(
            "com.zaxxer.hikari.pool.PoolBase",
            "com.zaxxer.hikari.pool.ProxyConnection",
            "io.micronaut.transaction")
        .forEach(name -> context.getLogger(name).setLevel(Level.OFF));
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  private static Encoder<ILoggingEvent> text() {
    LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
    encoder.setCharset(UTF_8);
    encoder.setLayout(new TextLayout());
    return encoder;
  }

  private static Encoder<ILoggingEvent> json() {
    JsonEncoder encoder = new JsonEncoder();
    encoder.setWithFormattedMessage(true);
    encoder.setWithMessage(false);
    encoder.setWithArguments(false);
    encoder.setWithContext(false);
    encoder.setWithSequenceNumber(false);
    encoder.setWithNanoseconds(false);
    encoder.setWithMDC(false);
    return encoder;
  }
}
