package org.knime.core.node;

public class KNIMEException extends Exception {
  public KNIMEException(String message, Throwable cause) {}
}
