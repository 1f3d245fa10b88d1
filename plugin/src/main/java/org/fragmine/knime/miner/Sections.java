package org.fragmine.knime.miner;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;

/** The sections of the miners' dialogs, in their order. */
interface Sections {
  @Section(title = "Molecules")
  interface Input {}

  @Section(title = "Fragments")
  @After(Input.class)
  interface Fragments {}

  @Section(title = "Rings")
  @After(Fragments.class)
  interface Rings {}

  @Section(title = "Classes")
  @After(Rings.class)
  interface Classes {}

  @Section(title = "Ranking")
  @After(Classes.class)
  interface Ranking {}

  @Section(title = "Output")
  @After(Ranking.class)
  interface Output {}

  @Advanced
  @Section(title = "Matching")
  @After(Output.class)
  interface Matching {}

  @Advanced
  @Section(title = "Limits")
  @After(Matching.class)
  interface Limits {}

  @Advanced
  @Section(title = "Algorithm")
  @After(Limits.class)
  interface Algorithm {}
}
