package org.fragmine.site;

import java.io.ByteArrayInputStream;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.imageio.ImageIO;
import org.fragmine.Fragment;
import org.fragmine.FragmentTable;
import org.fragmine.Fragmine;
import org.fragmine.Molecules;
import org.fragmine.Query;

/** Does inside the bundle's class loader what the nodes ask of the library. */
public final class Probe implements Callable<Map<String, Object>> {
  private static final String KEKULE_PYRIDINE =
      """
      pyridine


        6  6  0  0  0  0  0  0  0  0999 V2000
          0.0000    0.0000    0.0000 N   0  0
          0.0000    0.0000    0.0000 C   0  0
          0.0000    0.0000    0.0000 C   0  0
          0.0000    0.0000    0.0000 C   0  0
          0.0000    0.0000    0.0000 C   0  0
          0.0000    0.0000    0.0000 C   0  0
        1  2  2  0
        2  3  1  0
        3  4  2  0
        4  5  1  0
        5  6  2  0
        6  1  1  0
      M  END
      """;

  @Override
  public Map<String, Object> call() throws Exception {
    Molecules molecules =
        Molecules.builder()
            .add("pyridine", KEKULE_PYRIDINE, "active")
            .add("nicotine", "CN1CCCC1c1cccnc1", "active")
            .add("toluene", "Cc1ccccc1", "inactive")
            .add("broken", "C1CC", "inactive")
            .build();
    Query query = Query.closed().focus("active").with("min-support", "2").rings(3, 8).withMembers();
    FragmentTable table = Fragmine.mine(molecules, query);
    Fragment ring = table.get(0);
    return Map.of(
        "fragments", table.size(),
        "members", ring.members(),
        "rejected", table.rejected().get(0).id(),
        "picture", ImageIO.read(new ByteArrayInputStream(ring.png(120, 90))),
        "report", table.toHtml());
  }
}
