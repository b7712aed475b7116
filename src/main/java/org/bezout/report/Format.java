package org.bezout.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import org.bezout.results.Results;
import org.jspecify.annotations.Nullable;

/** Writes one kind of report. */
interface Format {
    void write(Results results, Destination to) throws IOException;

    /**
     * Where reports go.
     *
     * @param folder the output folder
     * @param log the job's standard output
     * @param checked the one submission that was checked, if the run was a check
     */
    record Destination(
            Path folder,
            PrintWriter log,
            Map<String, String> environment,
            @Nullable Path checked) {}
}
