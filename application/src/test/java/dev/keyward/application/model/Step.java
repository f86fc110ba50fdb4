package dev.keyward.application.model;

import java.util.function.Consumer;

/**
 * One kind of thing that can happen.
 *
 * @param name continues "owner:" or "intruder:" in the report of a failure
 * @param weight how often it is drawn, relative to the others
 */
record Step(String name, int weight, Consumer<Turn> play) {}
