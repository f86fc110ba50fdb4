package dev.keyward.bootstrap.wiring;

import dev.keyward.application.common.Time;
import dev.keyward.application.lineage.LineageStore;
import dev.keyward.application.lineage.Lineages;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Singleton;

@Factory
final class LineageWiring {

  @Singleton
  Lineages lineages(LineageStore store, Time time) {
    return new Lineages(store, time);
  }
}
