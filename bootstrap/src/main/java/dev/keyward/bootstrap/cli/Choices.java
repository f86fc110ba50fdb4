package dev.keyward.bootstrap.cli;

import dev.keyward.domain.account.Requirement;
import dev.keyward.domain.client.ClaimRelease;
import dev.keyward.domain.common.KebabCase;
import dev.keyward.domain.identity.CustomClaim;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine;

/** Reads an enum as people type it: {@code by-scope} for BY_SCOPE. */
abstract class Choices<E extends Enum<E>> implements CommandLine.ITypeConverter<E> {
  private final List<E> all;

  private Choices(E[] all) {
    this.all = List.of(all);
  }

  static String text(Enum<?> choice) {
    return KebabCase.of(choice.name());
  }

  @Override
  public E convert(String typed) {
    return all.stream()
        .filter(choice -> text(choice).equalsIgnoreCase(typed.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new CommandLine.TypeConversionException(
                    "use one of "
                        + all.stream().map(Choices::text).collect(Collectors.joining(", "))));
  }

  static final class OfRequirement extends Choices<Requirement> {
    OfRequirement() {
      super(Requirement.values());
    }
  }

  static final class OfClaimRelease extends Choices<ClaimRelease> {
    OfClaimRelease() {
      super(ClaimRelease.values());
    }
  }

  static final class OfClaimType extends Choices<CustomClaim.Type> {
    OfClaimType() {
      super(CustomClaim.Type.values());
    }
  }
}
