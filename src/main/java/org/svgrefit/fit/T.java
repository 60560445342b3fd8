package org.svgrefit.fit;

public final class T {
  static double p(String n, double d) {
    String v = System.getProperty(n);
    return v == null ? d : Double.parseDouble(v);
  }

  public static long fits, iters, ok, samples, verifies;

  static final boolean dbg = Boolean.getBoolean("dbg");

  static final boolean aud = Boolean.getBoolean("aud");
}
