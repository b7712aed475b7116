package org.bezout.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bezout.cli.Cli;
import org.bezout.lab.Labs;
import org.bezout.task.Domain;
import org.bezout.text.Ids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Generators and checkers never run the reference, so a fault in it cannot vouch for itself. */
class IndependenceTest {
    private static final ClassLoader BROKEN = new BrokenReference();
    private static final List<String> TASKS = Labs.open("all", List.of()).taskIds();

    /** Loads Bezout afresh, with every method of the reference made to throw. */
    private static final class BrokenReference extends ClassLoader {
        BrokenReference() {
            super(IndependenceTest.class.getClassLoader());
        }

        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith("org.bezout.")) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
                if (in == null) {
                    throw new ClassNotFoundException(name);
                }
                byte[] bytes = name.startsWith("org.bezout.reference.") ? broken(in) : in.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }

        private static byte[] broken(InputStream in) throws IOException {
            ClassNode type = new ClassNode();
            new ClassReader(in).accept(type, ClassReader.SKIP_CODE);
            for (MethodNode method : type.methods) {
                if ((method.access & Opcodes.ACC_ABSTRACT) == 0) {
                    method.instructions.add(new InsnNode(Opcodes.ACONST_NULL));
                    method.instructions.add(new InsnNode(Opcodes.ATHROW));
                }
            }
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            type.accept(writer);
            return writer.toByteArray();
        }
    }

    private static Cli withoutTheReference(String input, Object... args) throws ReflectiveOperationException {
        Class<?> cli = BROKEN.loadClass(Cli.class.getName());
        Object run =
                cli.getMethod("run", String.class, Map.class, Object[].class).invoke(null, input, Map.of(), args);
        return new Cli(
                (int) cli.getMethod("status").invoke(run),
                (String) cli.getMethod("out").invoke(run),
                (String) cli.getMethod("err").invoke(run));
    }

    @Test
    void solvingDoesNeedIt() throws ReflectiveOperationException {
        assertThat(withoutTheReference("", "solve", "gcd-euclid", 12, 8).status())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @EnumSource(Domain.class)
    void casesAreGeneratedWithoutIt(Domain domain, @TempDir Path folder) throws Exception {
        Path lab = Files.writeString(
                folder.resolve("lab.yaml"),
                "tasks: %s\ndomain: %s\nbuilt-in-cases: false".formatted(TASKS, Ids.of(domain)));
        Cli run = withoutTheReference("", "lab", "cases", lab);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out().lines()).hasSizeGreaterThan(250 * TASKS.size());
    }

    @Test
    void answersAreCheckedWithoutIt() throws ReflectiveOperationException {
        List<String> cases = Cli.run("lab", "cases", "all").out().lines().toList();
        for (String task : TASKS) {
            List<String> inputs = cases.stream()
                    .filter(line -> line.contains("\"" + task + "\""))
                    .toList();
            List<String> answers = Cli.run(
                            String.join("\n", inputs), Map.of(), new Object[] {"solve", task, "--input", "-"})
                    .out()
                    .lines()
                    .toList();
            String claims = IntStream.range(0, inputs.size())
                    .mapToObj(i -> "{\"answer\":" + answers.get(i) + ","
                            + inputs.get(i).substring(1))
                    .collect(Collectors.joining("\n"));
            Cli run = withoutTheReference(claims, "verify", task, "--input", "-");
            assertThat(run.status()).as("%s %s", task, run.err()).isZero();
            assertThat(run.out().lines()).hasSizeGreaterThanOrEqualTo(250);
        }
    }
}
