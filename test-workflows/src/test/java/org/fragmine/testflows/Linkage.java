package org.fragmine.testflows;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * Holds declared classes against real ones. The plug-in is compiled against the declarations alone,
 * so if all of them are true, so is each call, override and annotation in the plug-in.
 */
final class Linkage {
  private static final int VISIBLE = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED;
  private static final int KIND = Opcodes.ACC_INTERFACE | Opcodes.ACC_ANNOTATION | Opcodes.ACC_ENUM;

  private final ClassLoader real;

  /** The loader is asked for class files only; no class is loaded. */
  Linkage(ClassLoader real) {
    this.real = real;
  }

  static ClassNode parse(byte[] classFile) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, ClassReader.SKIP_CODE);
    return type;
  }

  /** What the declaration says that is not true of the real class of that name. */
  List<String> faults(ClassNode declared) {
    Optional<ClassNode> found = find(declared.name);
    if (found.isEmpty()) {
      return List.of(declared.name + " does not exist");
    }
    Set<String> truths = new HashSet<>();
    truths.add(kind(found.get()));
    gather(found.get(), truths);
    List<String> claims = new ArrayList<>(List.of(kind(declared)));
    supertypes(declared).forEach(name -> claims.add("supertype " + name));
    claims.addAll(members(declared));
    return claims.stream()
        .filter(claim -> !truths.contains(claim))
        .map(claim -> declared.name + " has no " + claim)
        .toList();
  }

  private void gather(ClassNode type, Set<String> truths) {
    truths.addAll(members(type));
    for (String name : supertypes(type).toList()) {
      truths.add("supertype " + name);
      Set<String> inherited = new HashSet<>();
      find(name).ifPresent(parent -> gather(parent, inherited));
      inherited.removeIf(member -> member.contains("<init>"));
      truths.addAll(inherited);
    }
  }

  private static String kind(ClassNode type) {
    return "kind 0x" + Integer.toHexString(type.access & KIND);
  }

  private static Stream<String> supertypes(ClassNode type) {
    return Stream.concat(Stream.ofNullable(type.superName), type.interfaces.stream());
  }

  private static List<String> members(ClassNode type) {
    return Stream.concat(
            type.fields.stream().flatMap(f -> member(f.access, f.name + ":" + f.desc)),
            type.methods.stream().flatMap(m -> member(m.access, m.name + m.desc)))
        .toList();
  }

  private static Stream<String> member(int access, String signature) {
    if ((access & VISIBLE) == 0) {
      return Stream.empty();
    }
    String visibility = (access & Opcodes.ACC_PUBLIC) != 0 ? "public " : "protected ";
    return Stream.of(
        visibility + ((access & Opcodes.ACC_STATIC) != 0 ? "static " : "") + signature);
  }

  private Optional<ClassNode> find(String name) {
    try (InputStream in = real.getResourceAsStream(name + ".class")) {
      return in == null ? Optional.empty() : Optional.of(parse(in.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
