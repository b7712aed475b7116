package org.bezout.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.bezout.Needs;
import org.bezout.call.Limits;

/** The two modes, and limits that are quick to meet. */
public final class Sandboxes {
    public static final Limits TIGHT = new Limits(
            Duration.ofMillis(300), Duration.ofMillis(300), Duration.ofSeconds(30), 64, 100_000, 10_000, 4, 2);

    private static final Sandbox FOUND = Sandbox.of(Sandbox.Mode.AUTO);

    private Sandboxes() {}

    /** The sandbox with this id: {@code bwrap} or {@code none}. */
    public static Sandbox named(String id) {
        if (id.equals("none")) {
            Needs.program("sh");
            return Sandbox.of(Sandbox.Mode.NONE);
        }
        Needs.that(FOUND.id().equals(id), "a bubblewrap that works");
        return FOUND;
    }

    static Launch shell(String script) {
        return new Launch(List.of("/bin/sh", "-c", script), List.of(), null, Map.of());
    }

    /** What a child prints before it ends. */
    static String printed(Sandbox sandbox, Launch launch) throws IOException {
        try (Child child = sandbox.start(launch, Limits.DEFAULT)) {
            child.watch(Limits.DEFAULT.cpu());
            return new String(child.output().readAllBytes(), StandardCharsets.UTF_8).strip();
        }
    }

    /** Waits for what should soon be so. */
    static void eventually(String what, java.util.function.BooleanSupplier condition) {
        for (int i = 0; !condition.getAsBoolean(); i++) {
            assertThat(i).as(what).isLessThan(1500);
            LockSupport.parkNanos(20_000_000);
        }
    }

    static boolean ended(ProcessHandle process) {
        Proc.Stat stat = Proc.stat(process.pid());
        return !process.isAlive() || (stat != null && stat.state() == 'Z');
    }
}
