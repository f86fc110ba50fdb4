package dev.keyward.adapter.web.admin;

import dev.keyward.application.admin.Reports;
import dev.keyward.domain.admin.SignInCount;
import dev.keyward.domain.session.SignInMethod;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Lays sign-ins out as stacked bars, one per day, in a picture 100 units high. */
final class SignInChart {
  private static final List<String> SERIES = List.of("passkey", "password", "outside", "recovery");
  private static final int DAY_WIDTH = 10;
  private static final double HEIGHT = 100;

  private SignInChart() {}

  static Map<String, Object> of(Reports.Overview overview) {
    List<LocalDate> days = overview.days();
    long peak =
        days.stream()
            .mapToLong(day -> sum(overview, count -> count.day().equals(day)))
            .max()
            .orElse(0);
    List<Map<String, Object>> bars = new ArrayList<>();
    for (int i = 0; i < days.size(); i++) {
      LocalDate day = days.get(i);
      double top = HEIGHT;
      for (String series : SERIES) {
        long signIns =
            sum(overview, count -> count.day().equals(day) && seriesOf(count).equals(series));
        if (signIns > 0) {
          double height = HEIGHT * signIns / peak;
          top -= height;
          bars.add(
              Map.of(
                  "series",
                  series,
                  "day",
                  day.toString(),
                  "count",
                  signIns,
                  "x",
                  i * DAY_WIDTH + 1,
                  "y",
                  top,
                  "height",
                  height));
        }
      }
    }
    return Map.of(
        "bars",
        bars,
        "width",
        days.size() * DAY_WIDTH,
        "peak",
        peak,
        "first",
        days.get(0).toString(),
        "last",
        days.get(days.size() - 1).toString(),
        "totals",
        SERIES.stream()
            .filter(
                series ->
                    !series.equals("outside")
                        || sum(overview, count -> seriesOf(count).equals(series)) > 0)
            .map(
                series ->
                    Map.of(
                        "series",
                        series,
                        "count",
                        sum(overview, count -> seriesOf(count).equals(series))))
            .toList());
  }

  private static long sum(Reports.Overview overview, Predicate<SignInCount> wanted) {
    return overview.signIns().stream().filter(wanted).mapToLong(SignInCount::count).sum();
  }

  private static String seriesOf(SignInCount count) {
    if (count.method() == SignInMethod.PASSKEY) {
      return "passkey";
    }
    if (count.method().usedOutsideLogin()) {
      return "outside";
    }
    return count.method().usedPassword() ? "password" : "recovery";
  }
}
