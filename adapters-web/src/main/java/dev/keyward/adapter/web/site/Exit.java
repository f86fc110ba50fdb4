package dev.keyward.adapter.web.site;

import java.util.Optional;
import java.util.function.UnaryOperator;

/** A route that shows no page of ours, but sends a signed-in browser on to another site. */
public interface Exit {
  String path();

  /**
   * Where an address on this route leads, if the operator has listed that place. Reads the store.
   *
   * @param parameter gives the value of one of the address's parameters, or ""
   */
  Optional<Destination> destination(UnaryOperator<String> parameter);
}
