package org.bezout.language.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.bezout.Needs;
import org.bezout.call.Call;
import org.bezout.call.Limits;
import org.bezout.call.Outcome;
import org.bezout.call.Place;
import org.bezout.call.Reply;
import org.bezout.sandbox.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    @Test
    void importingALargePackageIsNotChargedToTheCall() {
        Limits usual = Limits.DEFAULT;
        Limits brief = new Limits(
                Duration.ofMillis(300),
                usual.waiting(),
                usual.build(),
                512,
                usual.outputBytes(),
                usual.answerBytes(),
                32,
                64);
        PythonLanguage python = new PythonLanguage(
                Sandbox.of(Sandbox.Mode.AUTO), Needs.python("numpy", "sympy").toString());
        // The finder stands in for a slow machine.
        String code = """
                import sys, os
                class Slow:
                    def find_spec(self, name, *rest):
                        end = sum(os.times()[:2]) + 1
                        while name == "numpy.version" and sum(os.times()[:2]) < end:
                            sum(range(100000))
                def f(a):
                    sys.meta_path.insert(0, Slow())
                    import numpy
                    return a
                """;
        try (Loaded lab = new Loaded(python, brief, List.of(Loaded.file("lab.py", code)))) {
            assertThat(lab.value("f", 7)).isEqualTo("7");
        }
    }

    @Test
    void stepsAreCountedAndTheBudgetCannotBeEvaded() {
        try (Loaded lab = Loaded.script("""
                def count(n):
                    for i in range(n): pass
                    return [(lambda: 0)() for i in range(n)]
                def stubborn():
                    try:
                        while True: pass
                    except BaseException:
                        return 1
                def endless():
                    while True: yield 1
                """)) {
            assertThat(lab.budget(16).call("count", 5))
                    .returns(16L, Reply::steps)
                    .returns(Outcome.RETURNED, Reply::outcome);
            assertThat(lab.budget(15).value("count", 5)).isEqualTo("STEP_LIMIT");
            assertThat(lab.call("stubborn"))
                    .returns(Outcome.STEP_LIMIT, Reply::outcome)
                    .returns(new Place("lab.py", 0, 6), Reply::place);
            assertThat(lab.value("endless")).isEqualTo("STEP_LIMIT");
            Call runaway = new Call(lab.routine("stubborn").id(), List.of(), "", 10, Set.of(), Set.of());
            assertThat(lab.program.call(Collections.nCopies(5, runaway), 2)).hasSize(2);
            assertThat(lab.value("count", 1)).isEqualTo("[0]");
        }
    }

    @Test
    void textbookRecursionHasRoom() {
        try (Loaded lab = Loaded.script("""
                import functools, sys
                def depth(n):
                    sys.setrecursionlimit(100)
                    return depth(n - 1) + 1 if n else 0
                @functools.cache
                def cached(n): return cached(n - 1) + 1 if n else 0
                """)) {
            assertThat(lab.value("depth", 20_000)).isEqualTo("20000");
            assertThat(lab.value("cached", 20_000)).isEqualTo("20000");
            assertThat(lab.budget(1_000_000).call("depth", -1).outcome()).isEqualTo(Outcome.STACK_LIMIT);
        }
    }

    @Test
    void eachLimitHasItsOwnOutcome() {
        try (Loaded lab = Loaded.script("""
                import threading, time
                def sleep(n): time.sleep(n)
                def shout():
                    while True: print("x" * 100000)
                def trace(n):
                    for i in range(n): print("line", i)
                def huge(): return list(range(10 ** 6))
                def hungry(): return bytearray(2 ** 32)
                def threads():
                    for i in range(100): threading.Thread(target=threading.Event().wait, daemon=True).start()
                def threaded(n): threading.Thread(target=lambda: trace(n)).start()
                """)) {
            assertThat(lab.value("sleep", 1)).isEqualTo("None");
            assertThat(lab.value("sleep", 1000)).isEqualTo("TIME_LIMIT");
            assertThat(lab.value("shout")).isEqualTo("OUTPUT_LIMIT");
            assertThat(lab.call("trace", 50_000).printed())
                    .startsWith("line 0\n")
                    .containsPattern("line \\d+\n…\nline \\d+\n")
                    .endsWith("line 49999\n")
                    .hasSizeBetween(7900, 8003);
            assertThat(lab.value("huge")).isEqualTo("ANSWER_LIMIT");
            assertThat(lab.call("hungry").outcome()).isEqualTo(Outcome.MEMORY_LIMIT);
            assertThat(lab.call("threaded", 1).printed()).isEqualTo("line 0\n");
            assertThat(lab.call("threads").outcome()).isEqualTo(Outcome.PROCESS_LIMIT);
        }
    }

    @Test
    void filesSocketsAndProcessesAreRefused(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "secret");
        try (Loaded lab = Loaded.script("""
                import os, socket, subprocess, sys
                def read(): return open(%1$s).read()
                def delete(): os.remove(%1$s)
                def connect(): socket.socket()
                def spawn(): subprocess.run([sys.executable, "-V"])
                def scratch():
                    with open("log.txt", "w") as log: log.write("kept")
                    import json
                    return json.dumps(open("log.txt").read())
                def load(name):
                    with open(name) as file: return file.read()
                def descriptors():
                    os.write(1, b"noise")
                    os.write(2, b"noise")
                    print("noise", file=sys.stderr)
                    return len(os.read(0, 10))
                """.formatted("r'" + secret + "'"))) {
            for (String name : List.of("read", "delete", "connect", "spawn")) {
                Reply reply = lab.call(name);
                assertThat(reply.outcome()).as(name).isEqualTo(Outcome.DENIED);
                assertThat(reply.error()).doesNotContain(folder.toString());
            }
            assertThat(secret).exists();
            assertThat(lab.call("load", 3).outcome()).isEqualTo(Outcome.DENIED);
            assertThat(lab.value("scratch")).isEqualTo("'\"kept\"'");
            assertThat(lab.call("descriptors"))
                    .returns(Loaded.datum(0), Reply::value)
                    .returns("", Reply::printed);
        }
    }
}
