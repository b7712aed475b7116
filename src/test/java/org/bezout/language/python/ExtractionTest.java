package org.bezout.language.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.bezout.call.Obstacle;
import org.bezout.call.Place;
import org.bezout.intake.SourceFile;
import org.junit.jupiter.api.Test;

class ExtractionTest {
    private static boolean isPython(SourceFile file) {
        return !Extraction.of(file).sources().isEmpty();
    }

    @Test
    void reportsGiveTheirCodeWithItsPlaces() {
        try (Loaded lab = Loaded.files("report.qmd", """
                # Report
                ```{python}
                #| echo: true
                def a(n): return 1 // n
                ```
                1. A list item:
                   ```py
                   def b(n):
                       return a(n) + 1
                   ```
                ```
                def c(n): return 3
                ```
                ```python
                >>> def transcript(): pass
                ```
                ```
                4 = 12 * 1 + 8 * -1
                ```

                    def d(n):
                        return 4
                """, "report.tex", """
                \\begin{lstlisting}[language=Python]
                def e(n): return 5
                \\end{lstlisting}
                """, "notes.txt", """
                Here is my function, don't judge (please):
                def f(n):
                    return 6
                That is all.
                """)) {
            assertThat(lab.names()).containsExactly("a", "b", "c", "d", "e", "f");
            assertThat(lab.program.obstacles()).isEmpty();
            assertThat(lab.routine("b").place()).isEqualTo(new Place("report.qmd", 0, 8));
            assertThat(lab.call("b", 0).place()).isEqualTo(new Place("report.qmd", 0, 4));
            assertThat(lab.value("f", 0)).isEqualTo("6");
        }
    }

    @Test
    void notebooksOfBothFormatsAndTheFilesTheyWrite() {
        try (Loaded lab = Loaded.files(
                "new.ipynb",
                Loaded.notebook(
                        "python",
                        "%%writefile tools.py\ndef one(): return 1",
                        "%%bash\necho $((1 + 1))",
                        "def broken(:",
                        "!pip install tools\nimport tools\ntools.one?\ndef two(): return 2 * tools.one()"),
                "old.ipynb",
                """
                {"nbformat": 3, "worksheets": [{"cells": [{"cell_type": "markdown", "source": ["def no(): pass"]},
                  {"cell_type": "code", "language": "python", "input": ["def three():\\n", "    return 3"]}]}]}
                """,
                "torn.ipynb",
                "{\"cells\": [{")) {
            assertThat(lab.names()).containsExactly("two", "one", "three");
            assertThat(lab.value("two")).isEqualTo("2");
            assertThat(lab.routine("one").place()).isEqualTo(new Place("new.ipynb", 1, 2));
            assertThat(lab.routine("three").place()).isEqualTo(new Place("old.ipynb", 2, 1));
            assertThat(lab.program.obstacles())
                    .extracting(Obstacle::kind)
                    .containsExactly(Obstacle.Kind.COMPILE_ERROR, Obstacle.Kind.LOAD_FAILED);
        }
    }

    @Test
    void otherLanguagesAreNamedAndNotTakenForPython() {
        String julia = "function f(a)\n    a\nend";
        for (SourceFile file : List.of(
                Loaded.file("lab.ipynb", Loaded.notebook("julia", "f(a) = a")),
                Loaded.file("report.md", "```julia\nf(a) = a\n```"),
                Loaded.file("untagged.md", "```\n" + julia + "\n```"),
                Loaded.file("mistagged.md", "```python\n" + julia + "\n```"))) {
            assertThat(PythonLanguage.foreignLanguage(file)).as(file.path()).contains("Julia");
            assertThat(isPython(file)).as(file.path()).isFalse();
        }
        assertThat(PythonLanguage.foreignLanguage(Loaded.file("r.md", "``` {.cpp}\nint f();\n```")))
                .contains("C++");
        assertThat(isPython(Loaded.file("wrong-kernel.ipynb", Loaded.notebook("julia", "def f(a):\n    return a"))))
                .isTrue();
        SourceFile prose = Loaded.file("README.md", "Run:\n```bash\npython3 lab.py\n```");
        assertThat(PythonLanguage.foreignLanguage(prose)).isEmpty();
        assertThat(isPython(prose)).isFalse();
    }

    @Test
    void sourceLinesAreTheAuthorsOwn() {
        List<SourceFile> files = List.of(
                new SourceFile("koi.py", "# coding: koi8-r\n# НОД".getBytes(Charset.forName("KOI8-R"))),
                Loaded.file("utf.py", "# coding: cp1251\n# НОД"),
                Loaded.file("lab.ipynb", Loaded.notebook("python", "a = 1", "%%time\nb = 2")));
        assertThat(PythonLanguage.sourceLines(files, new Place("koi.py", 0, 2))).endsWith("# НОД");
        assertThat(PythonLanguage.sourceLines(files, new Place("utf.py", 0, 2))).endsWith("# НОД");
        assertThat(PythonLanguage.sourceLines(files, new Place("lab.ipynb", 2, 1)))
                .containsExactly("%%time", "b = 2");
        assertThat(PythonLanguage.sourceLines(files, new Place("gone.py", 0, 1)))
                .isEmpty();
    }
}
