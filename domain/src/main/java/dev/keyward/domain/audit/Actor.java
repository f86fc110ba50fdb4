package dev.keyward.domain.audit;

import dev.keyward.domain.session.Device;
import dev.keyward.domain.session.Session;
import java.util.Optional;

/**
 * An operator who acts on others' accounts or on the site.
 *
 * @param name an admin's address, or the name of a tool
 * @param session an admin's
 */
public record Actor(String name, Device device, Optional<Session> session) {
  public static final Actor COMMAND_LINE = new Actor("command line", Device.UNKNOWN);
  public static final Actor CONFIG_FILE = new Actor("config file", Device.UNKNOWN);

  public Actor(String name, Device device) {
    this(name, device, Optional.empty());
  }
}
