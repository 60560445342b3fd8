package org.svgrefit.cli;

/** Wrong usage, found before anything is written. */
final class Usage extends Exception {
  private static final long serialVersionUID = 1;

  Usage(String message) {
    super(message);
  }
}
