package org.fragmine.testflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import org.junit.jupiter.api.Test;
import org.objectweb.asm.tree.ClassNode;

/** The check itself, with the JDK in KNIME's place. */
class LinkageTest {
  private final Linkage linkage = new Linkage(ClassLoader.getPlatformClassLoader());

  @Test
  void acceptsOwnAndInheritedMembers() {
    ClassNode stack = declare("java/util/Stack");
    stack.interfaces.add("java/util/List");
    stack.visitMethod(ACC_PUBLIC, "empty", "()Z", null, null);
    stack.visitMethod(ACC_PUBLIC, "size", "()I", null, null);

    assertThat(linkage.faults(stack)).isEmpty();
  }

  @Test
  void findsEachWayInWhichADeclarationCanBeWrong() {
    ClassNode stack = declare("java/util/Stack");
    stack.access |= ACC_INTERFACE;
    stack.interfaces.add("java/util/Map");
    stack.visitMethod(ACC_PUBLIC, "size", "()J", null, null);
    stack.visitMethod(ACC_PUBLIC | ACC_STATIC, "empty", "()Z", null, null);
    stack.visitMethod(ACC_PUBLIC, "<init>", "(I)V", null, null);
    stack.visitField(ACC_PUBLIC, "elementCount", "I", null, null);

    assertThat(linkage.faults(stack)).hasSize(6).contains("java/util/Stack has no public size()J");
    assertThat(linkage.faults(declare("java/util/Heap")))
        .containsExactly("java/util/Heap does not exist");
  }

  private static ClassNode declare(String name) {
    ClassNode type = new ClassNode();
    type.name = name;
    type.superName = "java/lang/Object";
    return type;
  }
}
