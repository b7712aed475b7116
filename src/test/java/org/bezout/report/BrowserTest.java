package org.bezout.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.bezout.Needs;
import org.bezout.results.Samples;
import org.bezout.results.SubmissionResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the pages in headless Chromium, in frames as wide as a phone, and works them as a person would. */
class BrowserTest {
    private static final String DRIVER = """
            <!DOCTYPE html><meta charset="utf-8"><pre id="log"></pre>
            <iframe src="index.html" width="360"></iframe>
            <iframe src="students/b-floats.html" width="360"></iframe>
            <iframe src="students/d-hostile.html" width="360"></iframe>
            <script>
            onload = () => {
              const say = (what, value) => log.append(what + ": " + value + "\\n");
              const pages = [0, 1, 2].map(i => frames[i].document);
              const find = selector => pages[0].querySelector(selector);
              const visible = () => [...find("#class").tBodies[0].rows].filter(row => row.offsetHeight > 0);
              const column = n => visible().map(row => row.cells[n].textContent);
              const set = (selector, value) => {
                find(selector).value = value;
                find(selector).dispatchEvent(new Event("input", { bubbles: true }));
              };
              say("too wide", pages.map(page => page.documentElement.scrollWidth > 360));
              say("scripts ran", pages.some(page => page.title === "run"));
              say("first section", find("main").firstElementChild.id);
              say("at first", visible().length);
              find("#all").click();
              say("all", visible().length);
              set("#search", "-");
              find("#class th:nth-child(2) button").click();
              say("ascending", column(1));
              find("#class th:nth-child(2) button").click();
              say("descending", column(1));
              set("#state", "review");
              say("review", column(0));
              find("[data-mistake=float-division]").click();
              set("#search", "B-FL");
              say("mistake", column(0) + " " + find("#shown").textContent);
            };
            </script>
            """;

    @TempDir
    Path out;

    @Test
    void theClassTableSortsAndFiltersAndEveryPageFitsAPhone() throws Exception {
        Path chromium = Needs.program("chromium");
        List<SubmissionResult> submissions = new ArrayList<>(Samples.everyKind());
        submissions.removeIf(submission -> submission.id().equals("c-hidden"));
        IntStream.range(0, 313).forEach(i -> submissions.add(Samples.right("s" + i)));
        Reports.select(List.of(), Map.of())
                .write(Samples.run("en", null, submissions), out, new PrintWriter(new StringWriter()));

        assertThat(open(chromium, Files.writeString(out.resolve("driver.html"), DRIVER)))
                .contains(
                        "too wide: false,false,false\n",
                        "scripts ran: false\n",
                        "first section: review\n",
                        "at first: 300\n",
                        "all: 320\n",
                        "ascending: ?,0,81.5,87.5,93.75,93.75,100\n",
                        "descending: 100,93.75,93.75,87.5,81.5,0,?\n",
                        "review: g-review\n",
                        "mistake: b-floats 1 / 320\n");
    }

    private String open(Path chromium, Path page) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--allow-file-access-from-files",
                "--user-data-dir=" + out.resolve("profile"),
                "--dump-dom",
                page.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Path dom = out.resolve("dom.txt");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(browser.waitFor(3, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
        } finally {
            browser.destroyForcibly();
        }
        return Files.readString(dom);
    }
}
