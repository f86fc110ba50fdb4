package dev.keyward.application.model;

import java.util.List;

/**
 * Runs of steps that build on each other, and that chance alone would seldom line up. Each step
 * still makes its own choices, and a theft happens only if the seed has it.
 */
final class Plots {
  record Cue(Player player, Step step) {}

  static final List<List<Cue>> ALL =
      List.of(
          List.of(
              owner("give the password"),
              owner("link an outside login"),
              intruder("phish an outside login"),
              intruder("log in at the provider"),
              intruder("authorize an app"),
              intruder("add a passkey"),
              owner("unlink an outside login")),
          List.of(
              owner("sign in by passkey"),
              owner("link an outside login"),
              owner("turn the second factor on"),
              owner("log in at the provider"),
              owner("take the second step"),
              owner("log in at the provider"),
              owner("remove the provider and add it again")),
          List.of(
              owner("join or leave the vault's group"),
              owner("give the password"),
              owner("make a passkey to step up"),
              owner("enter the vault")),
          List.of(
              owner("give the password"),
              owner("add a passkey"),
              owner("sign in by passkey"),
              owner("authorize an app")),
          List.of(
              owner("give the password"),
              owner("set an authenticator app up"),
              owner("make recovery codes"),
              owner("give the password"),
              owner("take the second step"),
              owner("authorize an app")),
          List.of(
              owner("sign in by passkey"),
              owner("turn the second factor on"),
              owner("give the password"),
              owner("take the second step"),
              intruder("steal a remembered browser's cookie"),
              owner("give the password"),
              owner("skip the second step as remembered"),
              owner("remove a key")),
          List.of(
              owner("sign in by passkey"),
              owner("turn the second factor on"),
              owner("ask for a recovery mail"),
              owner("clear a mailed link"),
              owner("remove a key")),
          List.of(
              owner("sign in by passkey"),
              owner("make recovery codes"),
              owner("turn mail recovery off"),
              owner("trade recovery codes for links"),
              owner("recover with a password"),
              owner("remove what was lost")),
          List.of(
              owner("sign in by passkey"),
              owner("ask for a new address"),
              owner("confirm identity by passkey"),
              owner("confirm a new address")),
          List.of(
              owner("give the password"),
              owner("authorize an app"),
              owner("confirm identity by passkey"),
              owner("sign in by passkey"),
              owner("remove a key")),
          List.of(
              owner("sign in by passkey"),
              owner("issue a recovery link"),
              owner("invite"),
              owner("end all other sessions")),
          List.of(
              owner("import a user"),
              owner("issue a recovery link"),
              owner("recover with a password"),
              owner("give the password")),
          List.of(
              intruder("steal a key"),
              owner("issue a recovery link"),
              owner("recover with a passkey"),
              intruder("sign in by passkey"),
              intruder("add a passkey"),
              intruder("make recovery codes"),
              owner("remove what was lost")),
          List.of(
              intruder("steal recovery codes"),
              owner("issue a recovery link"),
              owner("recover with a passkey"),
              intruder("trade recovery codes for links"),
              owner("remove what was lost")),
          List.of(
              intruder("phish a password"),
              intruder("phish an app's codes"),
              intruder("give the password"),
              intruder("take the second step"),
              intruder("add a passkey"),
              owner("promote"),
              intruder("sign in by passkey")),
          List.of(
              intruder("break into a mailbox"),
              intruder("ask for a recovery mail"),
              intruder("clear a mailed link"),
              intruder("recover with a passkey"),
              owner("promote"),
              intruder("sign in by passkey")));

  private Plots() {}

  private static Cue owner(String step) {
    return new Cue(Player.OWNER, Walk.named(step));
  }

  private static Cue intruder(String step) {
    return new Cue(Player.INTRUDER, Walk.named(step));
  }
}
