package org.fragmine.internal.mine;

import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.fragmine.FragmentTable;
import org.fragmine.Fragments;
import org.fragmine.Fragmine;
import org.fragmine.Molecules;
import org.fragmine.Query;
import org.fragmine.internal.fragments.FragmentRows;
import org.fragmine.internal.option.Settings;
import org.jspecify.annotations.Nullable;

/** Opens the public classes to our own front ends, with no internal type in a public signature. */
public abstract class Bridge {
  private static volatile @Nullable Bridge instance;

  /** Returns the bridge, which the facade installs when it is loaded. */
  public static Bridge get() {
    if (instance == null) {
      try {
        MethodHandles.lookup().ensureInitialized(Fragmine.class);
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(e);
      }
    }
    return Objects.requireNonNull(instance);
  }

  public static void install(Bridge bridge) {
    instance = bridge;
  }

  public abstract Settings settings(Query query);

  public abstract Source source(Molecules molecules);

  public abstract boolean keepsMembers(Query query);

  public abstract FragmentRows rows(Fragments fragments);

  public abstract Result result(FragmentTable table);

  public abstract FragmentTable table(Result result);
}
