package org.fragmine.internal.stats;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import org.fragmine.internal.search.Database;

/** Fisher's test in whole numbers. */
final class Exact {
  private Exact() {}

  static BigDecimal pValue(int support, int complementSupport, int focus, int complement) {
    int rows = support + complementSupport;
    BigInteger tables = BigInteger.ZERO;
    for (int hits = support; hits <= Math.min(rows, focus); hits++) {
      tables = tables.add(choose(focus, hits).multiply(choose(complement, rows - hits)));
    }
    return new BigDecimal(tables)
        .divide(new BigDecimal(choose(focus + complement, rows)), MathContext.DECIMAL128);
  }

  /** Returns the p-value of a fragment in so many rows, of which so many are in the focus. */
  static double pValue(Database database, int rows, long support) {
    return pValue(
            (int) support, rows - (int) support, database.focusCount(), database.complementCount())
        .doubleValue();
  }

  static double pValue(Database database, List<Integer> rows) {
    return pValue(database, rows.size(), support(database, rows));
  }

  static long support(Database database, List<Integer> rows) {
    return rows.stream().filter(database::inFocus).count();
  }

  private static BigInteger choose(int n, int k) {
    BigInteger ways = BigInteger.ONE;
    for (int i = 1; i <= k; i++) {
      ways = ways.multiply(BigInteger.valueOf(n - k + i)).divide(BigInteger.valueOf(i));
    }
    return ways;
  }
}
