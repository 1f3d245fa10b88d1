package org.fragmine.internal.benchmark.measure;

import java.nio.file.Path;

/**
 * What one process took. One that failed took NaN seconds, and one that a limit cut off infinitely
 * many.
 *
 * @param seconds the time from start to exit
 * @param megabytes the peak resident memory
 * @param output the file that holds its standard output, until the next run of the same name
 * @param log the same for its standard error
 */
public record Run(double seconds, double megabytes, Path output, Path log) {
  public boolean finished() {
    return Double.isFinite(seconds);
  }
}
