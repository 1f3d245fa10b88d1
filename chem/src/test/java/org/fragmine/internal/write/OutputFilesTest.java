package org.fragmine.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.fragmine.FragmineException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
  private static final byte[] NEW = "new".getBytes(UTF_8);

  @TempDir Path folder;

  @Test
  void leavesTheOldFileWithoutACommit() throws IOException {
    Path old = Files.writeString(folder.resolve("old.csv"), "old");
    try (OutputFiles files = new OutputFiles(List.of())) {
      files.add(old).write(NEW);
      files.add(folder.resolve("other.csv")).write(NEW);
    }
    assertThat(folder.toFile().list()).containsExactly("old.csv");
    assertThat(old).hasContent("old");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void writesNoFileIfOneDiskIsFull() throws IOException {
    Path old = Files.writeString(folder.resolve("old.csv"), "old");
    try (OutputFiles files = new OutputFiles(List.of())) {
      files.add(old).write(NEW);
      files.add(Path.of("/dev/full")).write(NEW);
      assertThatThrownBy(files::commit)
          .isInstanceOf(FragmineException.class)
          .hasMessageContaining("Free some space");
    }
    assertThat(folder.toFile().list()).containsExactly("old.csv");
    assertThat(old).hasContent("old");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void keepsLinksAndPermissions() throws IOException {
    Path real = Files.writeString(folder.resolve("real.csv"), "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), real.getFileName());

    OutputFiles.write(link, out -> out.write(NEW));

    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-------");
    try (OutputFiles files = new OutputFiles(List.of(real))) {
      assertThatThrownBy(() -> files.add(link)).hasMessageContaining("is the input");
    }
  }

  @Test
  void compressesByName() throws IOException {
    Path file = folder.resolve("table.csv.gz");
    OutputFiles.write(file, out -> out.write(NEW));
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      assertThat(in.readAllBytes()).isEqualTo(NEW);
    }
  }
}
