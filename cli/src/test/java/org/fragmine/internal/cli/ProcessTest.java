package org.fragmine.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show: a small heap, signals, pipes and devices. */
@EnabledOnOs(OS.LINUX)
class ProcessTest {
  private static final Path DRUGS = Call.EXAMPLES.resolve("drugs.smi");
  private static final String PEPTIDE =
      "NC(Cc1ccccc1)C(=O)NC(CO)C(=O)NC(CC(C)C)C(=O)".repeat(8) + "O";

  @TempDir Path folder;
  @TempDir Path results;
  private Path peptides;
  private Path errors;
  private final List<Process> started = new ArrayList<>();

  @BeforeEach
  void writeInput() throws IOException {
    peptides = Files.write(folder.resolve("peptides.smi"), List.of(PEPTIDE, PEPTIDE));
    errors = folder.resolve("errors.txt");
  }

  @AfterEach
  void endProcesses() {
    started.forEach(Process::destroyForcibly);
  }

  @Test
  void writesTrueRowsWhenMemoryRunsOut() throws Exception {
    Path table = results.resolve("table.csv");
    Process process = start(java("-Xmx24m", "mine", peptides, "--report all -o", table));

    assertThat(process.waitFor()).as(Files.readString(errors)).isEqualTo(3);
    assertThat(Files.readString(errors)).contains("out of memory", "-Xmx").doesNotContain("Error");
    List<String> lines = Files.readAllLines(table);
    assertThat(lines.subList(1, lines.size())).isNotEmpty().allMatch(row -> row.endsWith(",2,100"));
  }

  @Test
  void refusesAnInputThatDoesNotFit() throws Exception {
    Path many = Files.writeString(folder.resolve("many.smi"), (PEPTIDE + "\n").repeat(40_000));
    assertThat(start(java("-Xmx16m", "mine", many)).waitFor()).isEqualTo(2);
    assertThat(Files.readString(errors)).contains("-Xmx").doesNotContain("OutOfMemoryError");
  }

  @Test
  void leavesTheOldFileWhenItIsEnded() throws Exception {
    Path table = Files.writeString(results.resolve("table.csv"), "old");
    Process process =
        start(java("-Xmx256m", "mine", peptides, "--report all --order search -o", table));
    while (process.isAlive() && !hasDraft()) {
      Thread.sleep(10);
    }
    process.destroy();

    assertThat(process.waitFor()).isEqualTo(128 + 15);
    assertThat(results.toFile().list()).containsExactly("table.csv");
    assertThat(table).hasContent("old");
    assertThat(errors).isEmptyFile();
  }

  @Test
  void endsQuietlyWhenThePipeIsClosed() throws Exception {
    Process process = start(java("-Xmx256m", "mine", peptides, "--report all --order search"));
    assertThat(process.inputReader().readLine()).startsWith("id,smarts");
    process.getInputStream().close();

    assertThat(process.waitFor()).isZero();
    assertThat(errors).isEmptyFile();
  }

  @Test
  void finishesItsFilesWhenThePipeIsClosed() throws Exception {
    Path members = results.resolve("members.csv");
    Process process = start(java("-Xmx256m", "mine", peptides, "--members", members));
    process.getInputStream().close();

    assertThat(process.waitFor()).isZero();
    assertThat(members).hasContent("fragment_id,molecule_id\nF1,1\nF1,2\n");
  }

  @Test
  void reportsAFullDiskBehindStandardOutput() throws Exception {
    Process process =
        start(java("-Xmx256m", "mine", DRUGS).redirectOutput(Path.of("/dev/full").toFile()));
    assertThat(process.waitFor()).isEqualTo(2);
    assertThat(Files.readAllLines(errors)).singleElement().asString().contains("incomplete");
  }

  @Test
  void writesThroughDevStdoutAndLoadsNoCdkForGraphs() throws Exception {
    Path graph = Files.writeString(folder.resolve("one.gspan"), "t # 0\nv 0 1\nv 1 1\ne 0 1 2\n");
    Path log = Files.writeString(results.resolve("log.txt"), "before\n");
    Path classes = folder.resolve("classes.txt");
    ProcessBuilder builder =
        java(
            "-Xlog:class+load:file=" + classes,
            "mine",
            graph,
            "-o /dev/stdout --members /dev/null");

    assertThat(
            start(builder.redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))).waitFor())
        .isZero();
    assertThat(log)
        .hasContent("before\nid,code,atoms,bonds,support,support_percent\nF1,[1]2[1],2,1,1,100\n");
    assertThat(Files.readString(classes))
        .contains("GrowthMiner")
        .doesNotContain("org.openscience", "picocli");
  }

  private boolean hasDraft() {
    return results.toFile().listFiles(file -> file.length() > "old".length()).length > 0;
  }

  private ProcessBuilder java(String option, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(option, "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(Call.words(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
    // Java announces these on standard error.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    return builder;
  }

  private Process start(ProcessBuilder builder) throws IOException {
    Process process = builder.start();
    started.add(process);
    return process;
  }
}
