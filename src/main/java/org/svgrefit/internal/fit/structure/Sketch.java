package org.svgrefit.internal.fit.structure;

import java.util.ArrayList;
import java.util.List;
import org.svgrefit.internal.fit.joint.Form;
import org.svgrefit.internal.fit.joint.Kind;
import org.svgrefit.internal.fit.joint.Passage;
import org.svgrefit.internal.fit.joint.Piece;
import org.svgrefit.internal.fit.model.Track;

/**
 * A drawing while its structure is sought: a circle of linked pieces. On an open track, the last is
 * an open piece for the end.
 */
final class Sketch {
  /** A place in the sketch. It keeps its identity while its piece is only solved again. */
  static final class Slot {
    Piece piece;
    Slot previous = this;
    Slot next = this;
    boolean alive = true;

    /** Whether something near it has changed since its edits were last tried. */
    boolean stale = true;

    Slot(Piece piece) {
      this.piece = piece;
    }
  }

  /**
   * Some slots, with neighbours around them that may give way when they change.
   *
   * @param slots all of them, in order
   * @param first the index among those of the first that was asked for
   * @param passage their pieces
   */
  record Window(List<Slot> slots, int first, Passage passage) {}

  final Track track;
  private final Passage.Hold start;
  private final Passage.Hold end;
  private Slot head;
  private int size;

  private Sketch(Track track, Passage.Hold start, Passage.Hold end, Slot head) {
    this.track = track;
    this.start = start;
    this.end = end;
    this.head = head;
  }

  /** The sketch of a whole track's pieces, with what holds its two ends. */
  static Sketch of(Track track, List<Piece> pieces, Passage.Hold start, Passage.Hold end) {
    List<Slot> slots =
        pieces.stream()
            .map(piece -> new Slot(piece.standingFor(track.normal(piece.at()))))
            .toList();
    Sketch sketch = new Sketch(track, start, end, slots.get(0));
    sketch.size = slots.size();
    for (int k = 0; k < slots.size(); k++) {
      link(slots.get(k), slots.get((k + 1) % slots.size()));
    }
    return sketch;
  }

  private static void link(Slot from, Slot to) {
    from.next = to;
    to.previous = from;
  }

  List<Slot> slots() {
    List<Slot> slots = new ArrayList<>(size);
    for (Slot slot = head; slots.size() < size; slot = slot.next) {
      slots.add(slot);
    }
    return slots;
  }

  List<Piece> pieces() {
    return slots().stream().map(slot -> slot.piece).toList();
  }

  /** How many drawn pieces follow each other from a slot on, up to a limit. */
  int drawnFrom(Slot slot, int most) {
    int count = 0;
    for (Slot each = slot;
        count < Math.min(most, size) && each.piece.kind() != Kind.OPEN;
        each = each.next) {
      count++;
    }
    return count;
  }

  /**
   * So many drawn pieces from a slot on, and up to {@code margin} on either side. Nothing beyond a
   * corner's own two sides need give way.
   */
  Window around(Slot slot, int count, int margin) {
    Slot first = slot;
    int before = 0;
    while (before < margin
        && before + count < size
        && first.previous.piece.kind() != Kind.OPEN
        && (before == 0 || first.piece.smooth())) {
      first = first.previous;
      before++;
    }
    List<Slot> slots = new ArrayList<>();
    Slot after = first;
    while (slots.size() < Math.min(size, before + count + margin)
        && after.piece.kind() != Kind.OPEN
        && (slots.size() <= before + count || after.piece.smooth())) {
      slots.add(after);
      after = after.next;
    }
    List<Piece> pieces = new ArrayList<>(slots.size() + 1);
    double at = first.piece.at();
    for (Slot each : slots) {
      pieces.add(each.piece.standingFor(at));
      at += track.span(each.piece.at(), each.next.piece.at());
    }
    pieces.add(after.piece.standingFor(at));
    return new Window(
        slots,
        before,
        slots.size() == size
            ? new Passage(pieces, Passage.Hold.RING, Passage.Hold.RING)
            : new Passage(pieces, hold(first, true), hold(after, false)));
  }

  /** What holds a slot's node, for a passage that starts or ends there. */
  private Passage.Hold hold(Slot slot, boolean atStart) {
    if (!track.ring && (atStart ? slot : slot.next) == head) {
      return atStart ? start : end;
    }
    Form outside = (atStart ? slot.previous : slot).piece.form();
    return outside.kind() == Kind.OPEN
        ? Passage.Hold.LOOSE
        : new Passage.Hold(
            Passage.Grip.FIXED,
            slot.piece.smooth() ? outside.direction(slot.piece.start(), !atStart) : null);
  }

  /**
   * Puts a solved passage in a window's place. So many of the slots that were asked for go, and the
   * pieces that the passage has for them get new ones.
   */
  void replace(Window window, int removed, Passage solved) {
    List<Slot> slots = new ArrayList<>(window.slots);
    Slot before = slots.get(0).previous;
    Slot after = slots.get(slots.size() - 1).next;
    boolean headGoes = slots.contains(head) && (track.ring || slots.get(0) == head);
    List<Slot> gone = slots.subList(window.first, window.first + removed);
    gone.forEach(slot -> slot.alive = false);
    gone.clear();
    while (slots.size() < solved.size()) {
      slots.add(window.first, new Slot(solved.pieces().get(0)));
    }
    size += slots.size() - window.slots.size();
    for (int k = 0; k < slots.size(); k++) {
      Piece piece = solved.pieces().get(k);
      slots.get(k).piece = piece.standingFor(track.normal(piece.at()));
      link(
          slots.get(k),
          k + 1 < slots.size() ? slots.get(k + 1) : solved.isRing() ? slots.get(0) : after);
    }
    if (!solved.isRing()) {
      link(before, slots.get(0));
      Piece last = solved.pieces().get(solved.size());
      after.piece =
          new Piece(
              after.piece.at(),
              last.start(),
              after.piece.smooth(),
              after.piece.form(),
              after.piece.misfit());
    }
    head = headGoes ? slots.get(0) : head;
  }
}
