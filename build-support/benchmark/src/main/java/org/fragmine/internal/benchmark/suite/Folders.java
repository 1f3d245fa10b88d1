package org.fragmine.internal.benchmark.suite;

import java.nio.file.Path;

/**
 * Where the benchmark reads and writes.
 *
 * @param root the checkout, with the launcher and the docs
 * @param data the data sets
 * @param work where processes run
 */
public record Folders(Path root, Path data, Path work) {}
