package org.bezout.language.java.compiler;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Classes that were compiled together, and will share a class loader. */
final class Unit {
    private final Map<String, ClassNode> classes = new LinkedHashMap<>();
    private final Map<String, Source> sources = new HashMap<>();
    private final Set<Source> owned;

    Unit(Map<Javac.ClassFile, Source> files, Set<Source> owned) {
        this.owned = owned;
        files.forEach((file, source) -> {
            ClassNode type = Code.read(file.bytes());
            classes.put(type.name, type);
            sources.put(type.name, source);
        });
    }

    Collection<ClassNode> classes() {
        return classes.values();
    }

    boolean has(String name) {
        return classes.containsKey(name);
    }

    Source source(ClassNode type) {
        return Objects.requireNonNull(sources.get(type.name));
    }

    /** Whether the class's routines are listed from this unit, and not from another that it is also in. */
    boolean owns(ClassNode type) {
        return owned.contains(source(type));
    }

    /** The class and what it extends and implements among the student's own, classes before interfaces. */
    List<ClassNode> ancestry(String name) {
        List<ClassNode> found = new ArrayList<>();
        for (ClassNode type = classes.get(name); type != null; type = classes.get(type.superName)) {
            found.add(type);
        }
        for (int i = 0; i < found.size(); i++) {
            for (String implemented : found.get(i).interfaces) {
                ClassNode type = classes.get(implemented);
                if (type != null && !found.contains(type)) {
                    found.add(type);
                }
            }
        }
        return found;
    }

    /** The student's method that a call names, if it is theirs. */
    @Nullable
    Body resolve(String owner, String name, String descriptor) {
        for (ClassNode type : ancestry(owner)) {
            for (MethodNode method : type.methods) {
                if (method.name.equals(name) && method.desc.equals(descriptor)) {
                    return new Body(type, method);
                }
            }
        }
        return null;
    }

    /** The library class that a member comes from, through the student's classes if need be; null if it is theirs. */
    @Nullable
    String library(String owner, String name, String descriptor) {
        String outside = owner;
        for (ClassNode type : ancestry(owner)) {
            if (type.fields.stream().anyMatch(field -> field.name.equals(name) && field.desc.equals(descriptor))) {
                return null;
            }
            outside = type.name.equals(outside) ? type.superName : outside;
        }
        return resolve(owner, name, descriptor) == null ? outside : null;
    }
}
