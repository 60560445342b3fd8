package org.svgrefit.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The map {@code (x, y) → (a·x + c·y + e, b·x + d·y + f)}, lettered as in SVG's matrix. */
public record Affine(double a, double b, double c, double d, double e, double f) {
  /** The map that moves nothing. */
  public static final Affine IDENTITY = new Affine(1, 0, 0, 1, 0, 0);

  /** A scaling about the origin, followed by a shift. */
  public static Affine scaleAndShift(double scaleX, double scaleY, double shiftX, double shiftY) {
    return new Affine(scaleX, 0, 0, scaleY, shiftX, shiftY);
  }

  /** Adding zero turns -0 into 0, so that equal maps compare as equal. */
  public Affine {
    b += 0.0;
    c += 0.0;
    e += 0.0;
    f += 0.0;
  }

  /** The image of a point. */
  public Point apply(Point point) {
    return new Point(a * point.x() + c * point.y() + e, b * point.x() + d * point.y() + f);
  }

  /** The image of a half-plane. The map must be invertible. */
  public HalfPlane apply(HalfPlane side) {
    Affine back = inverse();
    return new HalfPlane(
        side.a() * back.a + side.b() * back.b,
        side.a() * back.c + side.b() * back.d,
        side.a() * back.e + side.b() * back.f + side.c());
  }

  /** The map that applies {@code inner} first, then this one. */
  public Affine after(Affine inner) {
    return new Affine(
        a * inner.a + c * inner.b, b * inner.a + d * inner.b,
        a * inner.c + c * inner.d, b * inner.c + d * inner.d,
        a * inner.e + c * inner.f + e, b * inner.e + d * inner.f + f);
  }

  /** Whether the map can be undone in finite numbers. */
  public boolean isInvertible() {
    double size = a * a + b * b + c * c + d * d;
    return Double.isFinite(size / determinant() + 1 / determinant() + e + f);
  }

  /** The same without its shift, as it acts on vectors. */
  public Affine linear() {
    return new Affine(a, b, c, d, 0, 0);
  }

  /** The map that undoes this one; its numbers are not finite unless {@link #isInvertible}. */
  public Affine inverse() {
    double det = determinant();
    return new Affine(
        d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det);
  }

  /** The most that the map lengthens any vector: its larger singular value. */
  public double stretch() {
    return (new Point(a + d, b - c).length() + new Point(a - d, b + c).length()) / 2;
  }

  /** The factor by which the map scales areas; negative if it mirrors. */
  public double determinant() {
    return a * d - b * c;
  }

  /** The image of an outline. */
  public Outline apply(Outline outline) {
    return equals(IDENTITY) ? outline : outline.map(this::apply);
  }

  // Written out, since a record's own are linked at run time, which slows a short run.
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Affine that
        && Double.compare(a, that.a) == 0
        && Double.compare(b, that.b) == 0
        && Double.compare(c, that.c) == 0
        && Double.compare(d, that.d) == 0
        && Double.compare(e, that.e) == 0
        && Double.compare(f, that.f) == 0;
  }

  @Override
  public final int hashCode() {
    return Arrays.hashCode(new double[] {a, b, c, d, e, f});
  }
}
