package org.bezout.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.bezout.text.Text;
import org.jspecify.annotations.Nullable;

/** A progress bar, when a person is watching a class being graded. */
final class Progress implements AutoCloseable {
    private static final int WIDTH = 76;
    private static final int REDRAW_MILLIS = 200;

    private final @Nullable ProgressBar bar;

    Progress(Terminal terminal, int submissions) {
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
