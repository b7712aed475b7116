package org.bezout.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** A progress bar when a person is watching a class being graded, and a word if they stop it. */
final class Progress implements AutoCloseable {
    private static final int WIDTH = 76;
    private static final int REDRAW_MILLIS = 200;

    private final @Nullable ProgressBar bar;
    private final Thread farewell;

    Progress(Terminal terminal, int submissions) {
        farewell = new Thread(() -> {
            terminal.err().println();
            terminal.warn(Text.of("run.interrupted"));
        });
        if (submissions > 1) {
            Runtime.getRuntime().addShutdownHook(farewell);
        }
        bar = !terminal.interactive() || submissions < 2
                ? null
                : new ProgressBarBuilder()
                        .setTaskName(Text.of("run.progress").in(terminal.lang()))
                        .setInitialMax(submissions)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(REDRAW_MILLIS)
                        .setConsumer(new Line(terminal.err()))
                        .build();
    }

    void step() {
        if (bar != null) {
            bar.step();
        }
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(farewell);
        } catch (IllegalStateException shuttingDown) {
            return;
        }
        if (bar != null) {
            bar.close();
        }
    }

    /** Redraws one line, and wipes it at the end. */
    private record Line(PrintWriter out) implements me.tongfei.progressbar.ProgressBarConsumer {
        @Override
        public int getMaxRenderedLength() {
            return WIDTH;
        }

        @Override
        public void accept(String rendered) {
            out.append('\r').append(rendered).flush();
        }

        @Override
        public void close() {
            accept(" ".repeat(WIDTH) + '\r');
        }
    }
}
