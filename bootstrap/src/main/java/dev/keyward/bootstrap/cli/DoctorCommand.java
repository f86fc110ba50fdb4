package dev.keyward.bootstrap.cli;

import dev.keyward.bootstrap.doctor.Doctor;
import dev.keyward.bootstrap.doctor.Finding;
import dev.keyward.bootstrap.runtime.Logging;
import dev.keyward.domain.common.PlainText;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

@Command(
    name = "doctor",
    description =
        "Check the settings, database, clock, secret, mail, disks and config file. Changes nothing.")
final class DoctorCommand implements Callable<Integer> {
  private final Terminal terminal;

  DoctorCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Logging.toStandardError();
    List<Finding> findings = Doctor.examine();
    boolean healthy = findings.stream().noneMatch(found -> found.status() == Finding.Status.FAIL);
    terminal.print(
        new Result()
            .with("ok", healthy)
            .with("checks", findings.stream().map(DoctorCommand::result).toList()),
        findings.stream().map(DoctorCommand::line).collect(Collectors.joining("\n")));
    return healthy ? 0 : CommandLineApp.FAILED;
  }

  private static Result result(Finding finding) {
    return new Result()
        .with("check", finding.check())
        .with("status", status(finding))
        .with("message", finding.message());
  }

  private static String line(Finding finding) {
    return "%-4s  %-8s  %s"
        .formatted(
            status(finding), finding.check(), PlainText.clip(finding.message(), Integer.MAX_VALUE));
  }

  private static String status(Finding finding) {
    return finding.status().name().toLowerCase(Locale.ROOT);
  }
}
