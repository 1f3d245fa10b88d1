package org.fragmine.internal.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;

/** What a run keeps on the executors' disks until it is closed. Their heaps stay free. */
public final class Scope implements AutoCloseable {
  private final List<JavaRDD<?>> kept = new ArrayList<>();

  void keep(JavaRDD<?> data) {
    kept.add(data.persist(StorageLevel.DISK_ONLY()));
  }

  @Override
  public void close() {
    for (JavaRDD<?> data : kept) {
      if (!data.context().isStopped()) {
        data.unpersist(false);
      }
    }
    kept.clear();
  }
}
