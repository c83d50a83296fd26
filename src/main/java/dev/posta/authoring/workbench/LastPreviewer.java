package dev.posta.authoring.workbench;

import dev.posta.mapping.Mapping;
import dev.posta.mapping.file.Edit;
import java.io.File;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the edit that was last compiled, since an author tries many records under one text. */
public final class LastPreviewer {
  private record Kept(Edit edit, Mapping.Options options, String files, Previewer previewer) {}

  private volatile @Nullable Kept last;

  public Previewer of(Edit edit, Mapping.Options options) {
    String files = state(edit.folder().toFile(), 4);
    Kept kept = last;
    if (kept == null || !kept.equals(new Kept(edit, options, files, kept.previewer()))) {
      kept = new Kept(edit, options, files, new Previewer(edit.name(), edit, options));
      last = kept;
    }
    return kept.previewer();
  }

  /** A table or a part that changes on disk changes the result too. */
  private static String state(File file, int depth) {
    return Stream.ofNullable(depth == 0 ? null : file.listFiles())
        .flatMap(Stream::of)
        .filter(child -> !child.getName().startsWith("."))
        .map(child -> state(child, depth - 1))
        .collect(Collectors.joining("", file.getName() + file.length() + file.lastModified(), "/"));
  }
}
