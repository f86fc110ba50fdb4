package dev.keyward.bootstrap.cli;

import dev.keyward.adapter.web.theme.Messages;
import dev.keyward.application.movein.ForeignExport;
import dev.keyward.application.movein.ImportListener;
import dev.keyward.domain.common.Refusal;
import java.nio.file.Path;
import java.util.Locale;

/** Tells the operator, on standard error, how far an import is and which rows are bad. */
record ImportProgress(
    Terminal terminal, Messages messages, ForeignExport export, Path users, Path passkeys)
    implements ImportListener {
  @Override
  public void progress(Phase phase, Part part, int rows) {

    String table = users.equals(passkeys) ? " (" + part.name().toLowerCase(Locale.ROOT) + ")" : "";
    terminal.remark(
        messages.text(Messages.key("movein.progress", phase), file(part) + table, rows));
  }

  @Override
  public void badRow(Part part, int line, Refusal why) {
    String cause = messages.withDetail(why);
    terminal.remark(
        export
            .placeOf(part, line)
            .map(place -> messages.text("movein.bad-row-at", place, cause))
            .orElseGet(() -> messages.text("movein.bad-row", file(part), line, cause)));
  }

  @Override
  public void doubtfulRow(Part part, int line, Refusal why) {
    badRow(part, line, why);
  }

  @Override
  public void appLeftBehind(Refusal why) {
    terminal.remark(messages.text("movein.app-left-behind", messages.withDetail(why)));
  }

  @Override
  public void appChanged(Refusal how) {
    terminal.remark(messages.text("movein.app-changed", messages.withDetail(how)));
  }

  private Path file(Part part) {
    return part == Part.USERS ? users : passkeys;
  }
}
