package org.fragmine.testflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** KNIME's own runner loads, saves, reloads and executes each testflow and each example. */
class WorkflowsIT {
  private static final Path FLOWS = Build.ROOT.resolve("test-workflows/flows");
  private static final Path CHEM_DOUBLE = Build.ROOT.resolve("test-workflows/src/chem-double");

  private final Installation knime = new Installation();

  @TestFactory
  Stream<DynamicTest> workflows() throws Exception {
    Path examples = Build.emptyFolder("examples");
    for (Path archive : Build.files(Build.ROOT.resolve("example-workflows/target"), ".knwf")) {
      Build.unzip(archive, "", examples);
    }
    Path results = Build.emptyFolder("results");
    Path log = Build.WORK.resolve("knime.log");
    knime.run(
        bundles(),
        log,
        "-application",
        "org.knime.testing.NGTestflowRunner",
        "-root",
        FLOWS.toString(),
        "-root",
        examples.toString(),
        "-xmlResultDir",
        results.toString(),
        "-loadSaveLoad",
        "-deprecated",
        "-streaming");

    // The runner's exit code is 0 whatever happens, so each workflow must show a clean result.
    Map<String, List<String>> failures = failuresByWorkflow(results);
    return Stream.concat(
            Build.files(FLOWS, "workflow.knime").stream(),
            Build.files(examples, "workflow.knime").stream())
        .map(file -> file.getParent().getFileName().toString())
        .map(
            name ->
                dynamicTest(
                    name,
                    () ->
                        assertThat(failures.get(name.replace("-", "")))
                            .as("%s; see %s", name, log)
                            .isEmpty()));
  }

  private List<Path> bundles() throws IOException {
    if (knime.has("org.knime.chem.types")) {
      return List.of(Build.bundle());
    }
    System.out.println("This KNIME lacks the chemistry types; a test double stands in for them.");
    Path classes = Build.emptyFolder("chem-double");
    Build.compile(CHEM_DOUBLE, knime.classPath(), classes);
    Path jar = Build.WORK.resolve("chem-double.jar");
    Build.run(
        "jar",
        "cfm",
        jar.toString(),
        CHEM_DOUBLE.resolve("META-INF/MANIFEST.MF").toString(),
        "-C",
        classes.toString(),
        ".",
        "-C",
        CHEM_DOUBLE.toString(),
        "plugin.xml");
    return List.of(Build.bundle(), jar);
  }

  /** The runner names a result after its workflow, less the hyphens. */
  private static Map<String, List<String>> failuresByWorkflow(Path results) throws Exception {
    Map<String, List<String>> failures = new HashMap<>();
    for (Path file : Build.files(results, ".xml")) {
      Element suite =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(file.toFile())
              .getDocumentElement();
      List<String> messages = new ArrayList<>();
      for (String tag : List.of("failure", "error")) {
        NodeList found = suite.getElementsByTagName(tag);
        for (int i = 0; i < found.getLength(); i++) {
          messages.add(((Element) found.item(i)).getAttribute("message"));
        }
      }
      failures.put(suite.getAttribute("name").replaceFirst("\\.assertions_.*", ""), messages);
    }
    return failures;
  }
}
