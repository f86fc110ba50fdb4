package dev.keyward.adapter.web.admin;

import dev.keyward.adapter.web.page.Page;
import dev.keyward.adapter.web.request.Form;
import dev.keyward.application.admin.Groups;
import dev.keyward.domain.account.GroupName;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The part of a form that chooses groups: a checkbox for each known one, and a box for others. */
@Singleton
final class GroupPicker {
  private static final String TYPED = "Input.Groups";
  private static final String TICKED = "Input.Group";
  private static final int MOST_OFFERED = 100;

  private final Groups groups;

  GroupPicker(Groups groups) {
    this.groups = groups;
  }

  static boolean isIn(Form form) {
    return form.has(TYPED) || form.has(TICKED);
  }

  /** A blank checkbox is passed on to be refused: without it, the form might admit everyone. */
  static List<String> read(Form form) {
    return Stream.concat(form.all(TICKED).stream(), split(form.get(TYPED))).toList();
  }

  /** What was chosen, as the box alone would take it. */
  static String text(Form form) {
    return String.join(", ", read(form));
  }

  /** Each chosen group is ticked, known or not. What is no group's name goes back into the box. */
  Page addTo(Page page, String chosen) {
    Map<String, Boolean> boxes = new TreeMap<>();
    List<String> mistyped = new ArrayList<>();
    groups.foremost(MOST_OFFERED).forEach(group -> boxes.put(group.text(), false));
    split(chosen)
        .forEach(
            typed ->
                GroupName.parse(typed)
                    .ifAccepted()
                    .ifPresentOrElse(
                        group -> boxes.put(group.text(), true), () -> mistyped.add(typed)));
    return page.with("groupBoxes", boxes).with("otherGroups", String.join(", ", mistyped));
  }

  private static Stream<String> split(String typed) {
    return Stream.of(typed.split("[,\\s]+", -1)).filter(name -> !name.isEmpty());
  }
}
