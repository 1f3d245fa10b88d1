package org.fragmine.internal.growth;

/** The search needs more than the heap or a packed field can hold. It ends at the memory limit. */
final class CapacityException extends RuntimeException {
  private static final long serialVersionUID = 1;
}
