package org.knime.core.node;

public abstract class NodeFactory<T extends NodeModel> {
  protected NodeFactory() {}

  public enum NodeType {
    Learner,
    Manipulator,
    Predictor
  }

  public abstract T createNodeModel();

  protected native NodeDescription createNodeDescription();

  protected abstract int getNrNodeViews();

  public abstract NodeView<T> createNodeView(int index, T model);

  protected abstract boolean hasDialog();

  protected abstract NodeDialogPane createNodeDialogPane();
}
