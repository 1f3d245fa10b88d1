package org.fragmine.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The p2 director installs from the site's zip. Empty placeholders stand for KNIME's units. */
class InstallIT {
  private static final String FEATURE = "org.fragmine.feature.feature.group";
  private static final String CHEMISTRY = "org.knime.features.chem.types";

  @TempDir Path work;

  @Test
  void installsTheBundleAndBringsInTheChemistryTypes() throws Exception {
    P2.Outcome outcome = installOn("5.8.0");

    assertThat(outcome.exitCode()).as(outcome.output()).isZero();
    assertThat(work.resolve("installed/plugins").resolve(Site.bundle().getFileName()))
        .hasSameBinaryContentAs(Site.bundle());
    assertThat(work.resolve("installed/features"))
        .isDirectoryContaining("glob:**/org.fragmine.feature_*")
        .isDirectoryContaining("glob:**/" + CHEMISTRY + "_*");
  }

  @Test
  void refusesKnimeOutsideTheVersionRange() throws Exception {
    P2.Outcome outcome = installOn("5.7.0", "6.0.0");

    assertThat(outcome.exitCode()).isNotZero();
    assertThat(outcome.output()).contains("org.knime.core", "[5.8.0,6.0.0)");
  }

  @Test
  void showsTheFeatureInACategoryWithItsLicence() throws IOException {
    byte[] xml =
        Jars.read(Files.newInputStream(Site.FOLDER.resolve("content.jar"))).get("content.xml");

    assertThat(new String(xml, UTF_8))
        .containsPattern(
            "(?s)p2\\.type\\.category' value='true'((?!</unit>).)*<required [^>]*'" + FEATURE + "'")
        .containsPattern("(?s)<license[^s].*MIT License.*Lesser General Public.*</license>");
  }

  private P2.Outcome installOn(String... knimeVersions) throws IOException, InterruptedException {
    Path knime = work.resolve("knime");
    for (String version : knimeVersions) {
      Jars.placeholderBundle(knime.resolve("plugins"), "org.knime.core", version);
      Jars.placeholderBundle(knime.resolve("plugins"), "org.knime.core.ui", version);
    }
    Jars.placeholderJava(knime.resolve("plugins"));
    Jars.placeholderFeature(knime.resolve("features"), CHEMISTRY, "5.6.0");
    P2 p2 = new P2(work);
    return p2.install(FEATURE, work.resolve("installed"), Site.archive(), p2.publish(knime));
  }
}
