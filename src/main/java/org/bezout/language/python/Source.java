package org.bezout.language.python;

import java.util.List;
import org.bezout.call.Place;
import org.bezout.wire.Datum;

/**
 * Python code that shares one namespace.
 *
 * @param path where its imports start from, and for a module what others import it as
 */
record Source(String path, Kind kind, List<Chunk> chunks) {

    enum Kind {
        MODULE,
        NOTEBOOK,
        REPORT,
        /** A notebook that cannot be read; its one chunk holds the reason. */
        UNREADABLE
    }

    /**
     * A script, a cell or a code block.
     *
     * @param start where its first line is
     * @param loose whether it was only guessed to be code, and may have prose in it
     */
    record Chunk(Place start, String text, boolean loose) {
        private Datum datum() {
            return new Datum.Seq(List.of(
                    Datum.of(start.file()),
                    Datum.of(start.cell()),
                    Datum.of(start.line()),
                    Datum.of(text),
                    new Datum.Bool(loose)));
        }
    }

    Datum datum() {
        Datum parts = new Datum.Seq(chunks.stream().map(Chunk::datum).toList());
        return new Datum.Seq(List.of(Datum.of(path), Datum.of(kind.name()), parts));
    }
}
