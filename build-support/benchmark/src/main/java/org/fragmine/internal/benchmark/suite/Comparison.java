package org.fragmine.internal.benchmark.suite;

import java.util.List;

/**
 * One of the papers' experiments.
 *
 * @param rules the pruning rules whose counts it shows
 */
record Comparison(List<String> rules, List<Method> methods) {
  private static final Input STEROIDS =
      new Input("steroids", InProcess.STEROIDS, List.of(17, 15, 10, 6));
  private static final Input CHEMICAL =
      new Input("chemical340", "chemical340.gspan", List.of(68, 34, 17, 12));
  static final List<Input> INPUTS = List.of(STEROIDS, CHEMICAL);

  static final Comparison FORMS =
      new Comparison(
          List.of("equivalent_sibling", "canonical_form"),
          List.of(
              paper("breadth-first (moss)", "moss", "canonical", "on", "partial"),
              paper("depth-first (gspan)", "gspan", "canonical", "on", "partial"),
              new Method("auto", "--algorithm auto")));

  static final Comparison DUPLICATES =
      new Comparison(
          List.of("canonical_form", "repository"),
          List.of(
              paper("moss, canonical", "moss", "canonical", "on", "partial"),
              paper("moss, repository", "moss", "repository", "on", "partial"),
              paper("gspan, canonical", "gspan", "canonical", "on", "partial"),
              paper("gspan, repository", "gspan", "repository", "on", "partial")));

  static final Comparison PRUNING =
      new Comparison(
          List.of("equivalent_sibling", "perfect_extension", "canonical_form"),
          List.of(
              paper("none", "moss", "canonical", "off", "off"),
              paper("siblings", "moss", "canonical", "on", "off"),
              paper("partial", "moss", "canonical", "off", "partial"),
              paper("full", "moss", "canonical", "off", "full"),
              paper("siblings and full", "moss", "canonical", "on", "full")));

  static final Comparison LEVELWISE =
      new Comparison(
          List.of("downward_closure"),
          List.of(
              new Method("fsg", "--report all --algorithm fsg"),
              new Method("agm (induced)", "--report all --algorithm agm"),
              new Method("gspan", "--report all --algorithm gspan"),
              new Method("auto", "--report all")));

  static final Comparison RINGS =
      new Comparison(
          List.of(),
          List.of(
              rings("filter"),
              rings("merge"),
              rings("reorder"),
              rings("repository"),
              rings("auto")));

  private static Method paper(
      String name, String algorithm, String duplicates, String siblings, String perfect) {
    return new Method(
        name,
        "--algorithm %s --duplicates %s --sibling-pruning %s --perfect-extensions %s"
            .formatted(algorithm, duplicates, siblings, perfect));
  }

  private static Method rings(String strategy) {
    return new Method(strategy, "--rings 5-6 --ring-strategy " + strategy);
  }

  /** A data set with its label options, and the supports to try, descending. */
  record Input(String name, String source, List<Integer> supports) {
    String arguments(Method method, int support) {
      return source + " --min-support " + support + " " + method.options;
    }
  }

  /** A curve, and the options that select it. */
  record Method(String name, String options) {
    /** AGM mines other fragments than the rest. */
    boolean isInduced() {
      return options.endsWith("agm");
    }
  }
}
