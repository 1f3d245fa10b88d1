package org.fragmine.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Opens a page in headless Chromium, acts as a user would, and reports what the page then shows.
 */
final class Browser {
  /** What a test's script can call. Errors in the page and blocked requests are noted too. */
  private static final String TOOLS =
      """
      <script>
      const seen = {errors: ''};
      addEventListener('error', event => seen.errors += event.message);
      addEventListener('securitypolicyviolation', event => seen.errors += event.blockedURI);
      const all = selector => [...document.querySelectorAll(selector)];
      const texts = selector => all(selector).map(node => node.textContent).join('|');
      function enter(id, value) {
        document.getElementById(id).value = value;
        document.getElementById(id).dispatchEvent(new Event('input', {bubbles: true}));
      }
      </script>
      """;

  private static final String REPORT =
      """
      <script>
      for (const [name, value] of Object.entries(seen)) {
        document.body.append(`SEEN:${name}:${encodeURIComponent(value)};`);
      }
      </script>
      """;

  private Browser() {}

  /** Returns what the script put in {@code seen}. Skips the test if there is no Chromium. */
  static Map<String, String> run(String page, String script, Path folder)
      throws IOException, InterruptedException {
    Optional<Path> chromium = find();
    assumeTrue(chromium.isPresent(), "Skipped: there is no Chromium on the PATH.");
    Path file = folder.resolve("report.html");
    Files.writeString(
        file,
        page.replace("</head>", TOOLS + "</head>")
            .replace("</body>", "<script>{" + script + "}</script>" + REPORT + "</body>"));
    List<String> command = new ArrayList<>(List.of(chromium.get().toString()));
    command.addAll(
        List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--window-size=1400,900",
            "--user-data-dir=" + folder.resolve("profile"),
            "--dump-dom",
            file.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    Path dom = folder.resolve("dom.html");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(browser.waitFor(2, TimeUnit.MINUTES)).as("Chromium has ended").isTrue();
    } finally {
      browser.destroyForcibly();
    }
    Map<String, String> seen = new HashMap<>();
    for (MatchResult match :
        Pattern.compile("SEEN:(\\w+):([^;]*);").matcher(Files.readString(dom)).results().toList()) {
      seen.put(match.group(1), URLDecoder.decode(match.group(2), StandardCharsets.UTF_8));
    }
    assertThat(seen).containsEntry("errors", "");
    return seen;
  }

  private static Optional<Path> find() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(
            folder ->
                Stream.of("chromium", "chromium-browser", "google-chrome")
                    .map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .map(File::toPath)
        .findFirst();
  }
}
