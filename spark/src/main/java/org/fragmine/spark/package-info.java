/**
 * Mines and matches DataFrames of molecules. Start with {@link org.fragmine.spark.SparkFragmine}.
 */
@NullMarked
package org.fragmine.spark;

import org.jspecify.annotations.NullMarked;
