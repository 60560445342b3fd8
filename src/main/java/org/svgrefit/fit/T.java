package org.svgrefit.fit;

final class T {
  static double p(String n, double d) {
    String v = System.getProperty(n);
    return v == null ? d : Double.parseDouble(v);
  }

  static long fits, iters, ok, samples, verifies;
}
