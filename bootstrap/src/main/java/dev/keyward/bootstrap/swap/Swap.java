package dev.keyward.bootstrap.swap;

/**
 * A port whose bean is not Keyward's.
 *
 * @param source the class that declares the bean
 * @param wraps whether the bean takes Keyward's own adapter, which then still does the work
 */
record Swap(Class<?> port, String source, boolean wraps) {
  String describe() {
    return port.getSimpleName() + (wraps ? " is wrapped by " : " is swapped for ") + source;
  }
}
