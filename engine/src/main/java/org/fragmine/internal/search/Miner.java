package org.fragmine.internal.search;

/** A search for frequent connected fragments. */
public interface Miner {
  /**
   * Gives each fragment that the constraints ask for to the sink, once, in any order and under any
   * numbering of its vertices.
   *
   * <p>Returns early once the control has been stopped. The fragments given until then are true:
   * their supports are exact and they are of the kind asked for.
   */
  void mine(Database database, Constraints constraints, FragmentSink sink, Control control);
}
