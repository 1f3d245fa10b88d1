package org.knime.core.node.workflow;

public abstract class VariableType<T> {
  private VariableType() {}

  public static final class LongType extends VariableType<Long> {
    public static final LongType INSTANCE = null;

    private LongType() {}
  }
}
