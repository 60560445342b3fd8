package org.svgrefit.internal.format.files;

import java.nio.file.Path;
import java.util.Map;

/**
 * A folder to be copied.
 *
 * @param replaced other bytes for some of its files, by their paths within it
 * @param out what the copy takes the place of
 */
public record FolderCopy(Path folder, Map<Path, byte[]> replaced, Path out) {}
