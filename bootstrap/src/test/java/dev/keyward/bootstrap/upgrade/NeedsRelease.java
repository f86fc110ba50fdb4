package dev.keyward.bootstrap.upgrade;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIf;

/** Marks tests that compare today's build with {@link Build#released}. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@EnabledIf(
    value = "dev.keyward.bootstrap.upgrade.Build#isReleaseExpected",
    disabledReason = "Run scripts/test, or add -Dkeyward.released=$(scripts/build-released)")
@interface NeedsRelease {}
