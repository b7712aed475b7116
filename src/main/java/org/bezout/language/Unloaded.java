package org.bezout.language;

import java.util.List;
import org.bezout.call.Call;
import org.bezout.call.Obstacle;
import org.bezout.call.Program;
import org.bezout.call.Reply;
import org.bezout.call.Routine;

/** A submission that has nothing to call, and so needs no worker. */
public record Unloaded(List<Obstacle> obstacles) implements Program {
    @Override
    public List<Routine> routines() {
        return List.of();
    }

    @Override
    public List<Reply> call(List<Call> calls, int patience) {
        if (!calls.isEmpty()) {
            throw new IllegalArgumentException("there are no routines");
        }
        return List.of();
    }

    @Override
    public void close() {}
}
