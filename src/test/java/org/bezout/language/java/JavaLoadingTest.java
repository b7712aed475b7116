package org.bezout.language.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.bezout.call.Limits;
import org.bezout.call.Obstacle;
import org.bezout.call.Outcome;
import org.bezout.call.Place;
import org.bezout.call.Program;
import org.bezout.text.Lang;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnJre;
import org.junit.jupiter.api.condition.JRE;

class JavaLoadingTest {
    private static final String GCD = "static int gcd(int a, int b) { return b == 0 ? a : gcd(b, a % b); }";

    @Test
    void anyLayoutLoadsAndTestsAndCopiesOfTheApiAreIgnored() {
        try (Loaded work = Loaded.of(
                "лаба 1/my file (2).java", "package ru.lab;\npublic class Нод {\n" + GCD + "}",
                "module-info.java", "module lab { requires absent; }",
                "org/bezout/api/Solution.java", "package org.bezout.api; class Solution { void old() {} }",
                "src/test/java/Helper.java", "class Helper { void help() {} }",
                "GcdTest.java", "import org.junit.Test; class GcdTest { @Test void works() {} }")) {
            assertThat(work.names()).containsExactly("Нод.gcd");
            assertThat(work.program().obstacles()).isEmpty();
            assertThat(work.routine("gcd").place()).isEqualTo(new Place("лаба 1/my file (2).java", 0, 3));
            assertThat(work.value("gcd", 12, 8)).isEqualTo("4");
        }
    }

    @Test
    void classesOfOneNameEachGetTheirOwnNeighbours() {
        String user = "class Main { static int f() { return Util.n() + new Stack<Integer>().size(); } }";
        try (Loaded work = Loaded.of(
                "lab1/Main.java", "import java.util.*;" + user,
                "lab1/Util.java", "class Util { static int n() { return 1; } }",
                "lab2/Main.java", "import java.util.*;" + user,
                "lab2/Util.java", "class Util { static int n() { return 2; } }",
                "lab3/Stack.java", "class Stack {}")) {
            assertThat(work.program().obstacles()).isEmpty();
            assertThat(work.names()).containsExactly("Main.f", "Util.n", "Main.f", "Util.n");
            assertThat(work.program().routines().get(2).uses()).containsExactly(3);
            assertThat(work.program().routines())
                    .map(routine -> Loaded.show(work.send(routine, "", Set.of()).value()))
                    .containsExactly("1", "1", "2", "2");
        }
    }

    @Test
    void brokenFilesAreObstaclesAndTheRestLoads() {
        try (Loaded work = Loaded.of(
                "A.java", "class A {\n int lost() {\n return 1 }\n}",
                "B.java", "class B { int typo() { return x; } }",
                "C.java", "import org.apache.commons.math3.Pair; class C { Pair pair() { return null; } }",
                "D.java", "class D { Object needsC() { return new C(); } }",
                "Good.java", "import lombok.*; import static org.x.Y.z; class Good {" + GCD + "}")) {
            assertThat(work.value("gcd", 12, 8)).isEqualTo("4");
            assertThat(work.program().obstacles())
                    .extracting(
                            Obstacle::kind,
                            obstacle -> obstacle.words().lines().findFirst().get(),
                            Obstacle::names)
                    .containsExactly(
                            tuple(Obstacle.Kind.COMPILE_ERROR, "A.java:3: error: ';' expected", List.of("A", "lost")),
                            tuple(
                                    Obstacle.Kind.COMPILE_ERROR,
                                    "B.java:1: error: cannot find symbol",
                                    List.of("B", "typo")),
                            tuple(Obstacle.Kind.MISSING_PACKAGE, "org.apache.commons.math3", List.of("C", "pair")),
                            tuple(Obstacle.Kind.MISSING_PACKAGE, "org.apache.commons.math3", List.of("D", "needsC")));
        }
    }

    @Test
    void theWorkerAndTheReferenceAreOutOfTheCompilersSight() {
        try (Loaded work = Loaded.of(
                "A.java", "class A { void f() { org.bezout.worker.Meter.depth = 0; } }",
                "B.java", "class B extends org.bezout.reference.ReferenceSolution {}")) {
            assertThat(work.names()).isEmpty();
            assertThat(work.program().obstacles()).hasSize(2);
        }
    }

    @Test
    void blocksOfAReportCountOnlyWithoutJavaFiles() {
        String report = "# Lab\n1. ```java\n" + GCD + "\n```\ntext\n```java\nint x = gcd(1, 2);\n```\n```java\n"
                + "static BigInteger big(int a) {\n return BigInteger.valueOf(gcd(a, 8)); }\n```\n";
        assertThat(Loaded.JAVA.recognises(Loaded.files("r.md", report).get(0))).isTrue();
        assertThat(Loaded.JAVA.recognises(
                        Loaded.files("r.md", "```python\nx = 1\n```").get(0)))
                .isFalse();
        try (Loaded work = Loaded.of("report.md", report);
                Loaded both = Loaded.of("report.md", report, "A.java", "class A { void f() {} }")) {
            assertThat(work.value("big", 12)).isEqualTo("4");
            assertThat(work.routine("big").place()).isEqualTo(new Place("report.md", 0, 10));
            assertThat(both.names()).containsExactly("A.f");
        }
    }

    @Test
    void aCompactSourceFileIsAScript() {
        try (Loaded work = Loaded.of("Lab.java", "int a = 12;\nvoid main() { System.out.print(List.of(a)); }")) {
            assertThat(work.call("Lab.main", 5).printed()).isEqualTo("[5]");
        }
    }

    @Test
    void conveniencesOfOtherJavasAreSpeltOut() {
        try (Loaded work = Loaded.of("A.java", """
                import java.util.*;
                import javafx.util.Pair;
                class A {
                    static List<Integer> ends(List<Integer> l) {
                        Deque<Integer> own = new ArrayDeque<>(l);
                        l.addFirst(l.getLast() + own.getLast());
                        l.addLast(l.getFirst() + l.removeLast());
                        return l;
                    }
                    static Pair<Integer, Integer> both(int a) { return new Pair<>(a, -a); }
                    static void echo() { IO.println(IO.readln("? ") + IO.readln()); }
                }
                """)) {
            assertThat(work.value("ends", List.of(1, 2))).isEqualTo("[4, 1, 6]");
            assertThat(work.value("both", 3)).isEqualTo("[3, -3]");
            assertThat(work.feed("echo", "5\n6").printed()).isEqualTo("? 56\n");
        }
    }

    @Test
    void aSourceThatCrashesOrStallsTheCompilerCostsOnlyItself() {
        String deep = "class A { int x = " + "(".repeat(400_000) + "1" + ")".repeat(400_000) + "; }";
        String slow = "class A { static <T> T m(T a, T b) { return a; } static <T> java.util.List<T> m(T a, int b) {"
                + " return null; } Object x = " + "m(new java.util.ArrayList<>(), ".repeat(300) + "null"
                + ")".repeat(300) + "; }";
        Limits usual = Limits.DEFAULT;
        Limits brief = new Limits(usual.cpu(), usual.waiting(), Duration.ofMillis(1500), 512, 1000, 1000, 1, 1);
        for (String source : List.of(deep, slow)) {
            try (Program program = Loaded.JAVA.load(Loaded.files("A.java", source), brief)) {
                assertThat(program.obstacles()).singleElement().satisfies(obstacle -> {
                    assertThat(obstacle.kind()).isEqualTo(Obstacle.Kind.COMPILE_ERROR);
                    assertThat(obstacle.words()).startsWith("javac: ");
                });
            }
        }
        try (Loaded next = Loaded.of("A.java", "class A {" + GCD + "}")) {
            assertThat(next.value("gcd", 12, 8)).isEqualTo("4");
        }
    }

    @Test
    void aRuntimeWithoutACompilerSaysWhatToInstall() {
        try (CompilerProcess server = new CompilerProcess(Jvm.compiler().with("--limit-modules=java.base"))) {
            Obstacle obstacle = catchThrowableOfType(
                            CompilerProcess.Failure.class, () -> server.compile(List.of(), Limits.DEFAULT))
                    .obstacle();
            assertThat(obstacle.kind()).isEqualTo(Obstacle.Kind.CANNOT_RUN);
            assertThat(obstacle.words()).contains("install a JDK");
            assertThat(obstacle.reason().in(Lang.RU)).contains("установите JDK");
        }
    }

    @Test
    @EnabledOnJre(JRE.JAVA_17)
    void aSourceForALaterJavaAsksForItInTheReadersLanguage() {
        String later = "class Later { int f(java.util.List<Integer> all) { return all.reversed().size(); } }";
        for (String other : List.of("", "class Lab { " + GCD + " }")) {
            try (Loaded work = Loaded.of("Later.java", later, "Lab.java", other)) {
                assertThat(work.program().obstacles().get(0).reason().in(Lang.RU))
                        .startsWith("нужен JDK новее 17\n")
                        .contains("reversed");
            }
        }
    }

    @Test
    void whatAStoppedCallLeftInStaticFieldsIsForgotten() {
        for (String field : List.of("static int[] n = {0}", "static final int[] n = {0}")) {
            String body = "static int f(int a) { while (a == 0) n[0]++; return n[0]; }";
            try (Loaded work = Loaded.of("Lab.java", "class Lab { " + field + "; " + body + " }")) {
                assertThat(work.call("f", 0).outcome()).isEqualTo(Outcome.STEP_LIMIT);
                assertThat(work.value("f", 1)).isEqualTo("0");
            }
        }
    }
}
