package dev.posta.authoring.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.posta.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiteFilesTest {
  @TempDir Path root;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../a.yaml",
        "cl/../../a.yaml",
        "ROOT/a.yaml",
        "..\\a.yaml",
        "",
        ".lock",
        "a\0.yaml",
        "link/a.yaml",
        "link/new/a.yaml",
        "dangling.yaml"
      })
  void noNameLeavesTheFolder(String name) throws IOException {
    Path folder = Files.createDirectory(root.resolve("site"));
    Path elsewhere = Files.createDirectory(root.resolve("site-2"));
    Files.createSymbolicLink(folder.resolve("link"), elsewhere);
    Files.createSymbolicLink(folder.resolve("dangling.yaml"), elsewhere.resolve("a.yaml"));
    String given = name.replace("ROOT", root.toString());

    assertThatThrownBy(() -> new SiteFiles(folder).write(given, "x", SiteFiles.ABSENT))
        .hasMessageContaining("path-outside");
    assertThat(elsewhere).isEmptyDirectory();
  }

  @Test
  void editOfAnOlderVersionIsRefused() {
    var site = new SiteFiles(root.resolve("not/yet"));
    String first = site.write("cl/a.yaml", "one", SiteFiles.ABSENT);
    String second = site.write("cl/a.yaml", "өөр", first);

    assertThatThrownBy(() -> site.write("cl/a.yaml", "late", first))
        .hasMessageContaining("edit-conflict");
    assertThatThrownBy(() -> site.delete("cl/a.yaml", first)).hasMessageContaining("edit-conflict");
    assertThat(site.read("cl/a.yaml")).contains("өөр");

    site.delete("cl/a.yaml", second);
    assertThat(site.resolve("cl")).isEmptyDirectory();
  }

  @Test
  void shippedFilesAreNeverEdited() {
    var site = new SiteFiles(Installation.folder("mappings"));

    assertThatThrownBy(() -> site.write("cl/adt.yaml", "x", "stale"))
        .hasMessageContaining("shipped files");
  }
}
