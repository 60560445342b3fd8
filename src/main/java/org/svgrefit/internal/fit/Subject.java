package org.svgrefit.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.svgrefit.geometry.Box;
import org.svgrefit.internal.fit.glyph.SourceNodes;
import org.svgrefit.internal.fit.model.Spline;
import org.svgrefit.internal.fit.prepare.PreparedOutline;
import org.svgrefit.internal.fit.structure.Structure;
import org.svgrefit.internal.fit.symmetry.ShapeGroup;
import org.svgrefit.internal.threads.Workers;

/** What is searched and fitted as one: a lone outline, or the shape that a group shares. */
sealed interface Subject permits LoneOutline, SharedShape {
  /** A subject with its structure, which may be aligned with others before it is fitted. */
  record Searched(Subject subject, Structure structure) {
    Attempt fit() {
      return subject.fit(structure);
    }
  }

  /**
   * What came of a subject.
   *
   * @param fits the fit of each of its outlines, by their indexes among the tasks
   * @param retries the subjects to try in its place, if it has failed
   */
  record Attempt(Map<Integer, OutlineFit> fits, List<Subject> retries) {}

  Searched search();

  Attempt fit(Structure structure);

  /** The subjects that cover each task once. An outline with its designer's nodes stays alone. */
  static List<Subject> among(List<Fitter.Task> tasks, List<PreparedOutline> inputs, int jobs) {
    List<Subject> subjects = new ArrayList<>();
    List<Integer> unknown = new ArrayList<>();
    Box box = Box.EMPTY;
    for (int i = 0; i < tasks.size(); i++) {
      Spline own = SourceNodes.of(tasks.get(i).outline(), inputs.get(i)).orElse(null);
      if (own != null) {
        subjects.add(new LoneOutline(i, inputs.get(i), own));
      } else {
        unknown.add(i);
        box = box.union(tasks.get(i).outline().controlBox());
      }
    }
    List<ShapeGroup> groups =
        ShapeGroup.among(inputs, unknown, i -> tasks.get(i).owner(), box.diagonal(), jobs);
    subjects.addAll(covering(unknown, groups, inputs, jobs));
    return subjects;
  }

  /** The subjects for the outlines at some indexes, of which some are in groups. */
  static List<Subject> covering(
      List<Integer> indexes, List<ShapeGroup> groups, List<PreparedOutline> inputs, int jobs) {
    Set<Integer> lone = new TreeSet<>(indexes);
    groups.forEach(group -> group.indexes().forEach(lone::remove));
    List<Subject> subjects = new ArrayList<>();
    lone.forEach(i -> subjects.add(new LoneOutline(i, inputs.get(i), null)));
    Workers.map(groups, jobs, group -> SharedShape.of(group, inputs, jobs))
        .forEach(subjects::addAll);
    return subjects;
  }
}
