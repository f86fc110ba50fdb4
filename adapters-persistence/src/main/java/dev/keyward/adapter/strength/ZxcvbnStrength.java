package dev.keyward.adapter.strength;

import com.nulabinc.zxcvbn.Zxcvbn;
import dev.keyward.application.password.PasswordStrength;
import dev.keyward.domain.account.Password;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.text.Normalizer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks for zxcvbn's top score, both of a password and of what is left without its padding. */
public final class ZxcvbnStrength implements PasswordStrength {
  /** At least 10^10 guesses. */
  private static final int TOP_SCORE = 4;

  /** zxcvbn's work grows with the cube of the length. */
  private static final int MAX_JUDGED_LENGTH = 40;

  /** zxcvbn tries each way to read these as letters, and the ways multiply. */
  private static final String LOOKALIKES = "4@({[<691!|7$5+";

  private static final String ONE_PER_LETTER = "44((((661!!7557";
  private static final int MAX_LOOKALIKES = 7;
  private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

  /** Its word lists take 11 MB, which a server gets back while nobody chooses a password. */
  private WeakReference<@Nullable Zxcvbn> loaded = new WeakReference<>(null);

  /** One at a time, so that a flood takes one core at most. */
  @Override
  public synchronized boolean isGuessable(Password password, List<String> context) {
    String text = plainForm(password.typed());
    List<String> words = context.stream().flatMap(ZxcvbnStrength::wordsOf).distinct().toList();
    String unpadded = Padding.strip(text, words);
    if (isWeak(unpadded, words)) {
      return true;
    }
    // Stripping may cut a common word into pieces that look random.
    return !unpadded.equals(text) && text.length() <= MAX_JUDGED_LENGTH && isWeak(text, words);
  }

  private boolean isWeak(String text, List<String> words) {
    String start = text.substring(0, Math.min(text.length(), MAX_JUDGED_LENGTH));
    return zxcvbn().measure(withFewLookalikes(start), words).getScore() < TOP_SCORE;
  }

  private static String withFewLookalikes(String text) {
    if (LOOKALIKES.chars().filter(sign -> text.indexOf(sign) >= 0).count() <= MAX_LOOKALIKES) {
      return text;
    }
    String merged = text;
    for (int i = 0; i < LOOKALIKES.length(); i++) {
      merged = merged.replace(LOOKALIKES.charAt(i), ONE_PER_LETTER.charAt(i));
    }
    return merged;
  }

  private static Stream<String> wordsOf(String known) {
    String whole = plainForm(known);
    return Stream.concat(Stream.of(whole), SEPARATORS.splitAsStream(whole))
        .filter(word -> !word.isEmpty());
  }

  /** A common password in full-width letters is still that password. */
  private static String plainForm(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(ZxcvbnStrength::plainLetter)
        .collect(Collectors.joining());
  }

  /** A ligature stays one character: spelled out, it would pass for many. */
  private static String plainLetter(int character) {
    String typed = Character.toString(character);
    String plain = Normalizer.normalize(typed, Normalizer.Form.NFKC);
    return plain.length() == 1 ? plain : typed;
  }

  private Zxcvbn zxcvbn() {
    Zxcvbn zxcvbn = loaded.get();
    if (zxcvbn == null) {
      zxcvbn = new Zxcvbn();
      loaded = new WeakReference<>(zxcvbn);
    }
    holdForASecond(zxcvbn);
    return zxcvbn;
  }

  /** So that no flood can have the lists read more often than that. */
  @SuppressWarnings("ReachabilityFenceUsage") // The waiting task is what holds them.
  private static void holdForASecond(Zxcvbn zxcvbn) {
    CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Runnable::run)
        .execute(() -> Reference.reachabilityFence(zxcvbn));
  }
}
