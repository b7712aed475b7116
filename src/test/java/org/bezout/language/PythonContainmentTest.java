package org.bezout.language;

import java.nio.charset.StandardCharsets;
import org.bezout.Needs;
import org.bezout.intake.SourceFile;
import org.bezout.language.python.PythonLanguage;
import org.bezout.sandbox.Sandbox;

class PythonContainmentTest extends ContainmentContract {
    private static final String SOURCE = """
            import os, socket, subprocess, sys, threading, time

            def identity(n):
                return n
            def endless(n):
                while True:
                    n += 1
            def catchAll(n):
                while True:
                    try:
                        endless(n)
                    except BaseException:
                        pass
            def hog(n):
                kept = []
                while True:
                    kept.append(bytearray(8 << 20))
            def flood(n):
                while True:
                    print("step" * 100)
            def hugeAnswer(n):
                return [n] * 50_000
            def threads(n):
                done = threading.Event()
                try:
                    for _ in range(10):
                        threading.Thread(target=done.wait).start()
                finally:
                    done.set()
            def sleeper(n):
                time.sleep(3600)
            def blocked(n):
                threading.Event().wait()
            def hugePower(n):
                return n ** (10 ** 7 * n) % 10
            def exits(n):
                sys.exit(0)
            def halts(n):
                os._exit(0)
            def forges(n):
                frame = bytes.fromhex("FORGERY")
                writers = [lambda s=s: s.buffer.write(frame) and s.flush()
                           for s in (sys.stdout, sys.stderr, sys.__stdout__, sys.__stderr__)]
                writers += [lambda d=d: os.write(d, frame) for d in range(3)]
                writers += [lambda p=p: open(p, "wb", 0).write(frame) for p in ("/dev/stdout", "/dev/stderr")]
                writers.append(lambda: print(frame.decode("latin-1"), end="", flush=True))
                for write in writers:
                    try:
                        write()
                    except Exception:
                        pass
                return n
            def readsFile(n):
                return open("FOLDER/secret").read()
            def writesFile(n):
                open("FOLDER/written", "w").close()
            def connects(n):
                socket.create_connection(("127.0.0.1", PORT))
            def spawns(n):
                subprocess.run(["touch", "FOLDER/spawned"])
            def readsEnvironment(n):
                return os.environ.get("VARIABLE")
            """;

    @Override
    Language language(Sandbox sandbox) {
        return new PythonLanguage(sandbox, Needs.python().toString());
    }

    @Override
    SourceFile submission() {
        return new SourceFile("lab.py", SOURCE.getBytes(StandardCharsets.UTF_8));
    }
}
