package org.bezout.language.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bezout.call.Call;
import org.bezout.call.Outcome;
import org.bezout.call.Place;
import org.bezout.call.Reply;
import org.junit.jupiter.api.Test;

class ScriptsTest {
    @Test
    void aScriptRunsAfreshAsMainOnItsInput() {
        try (Loaded lab = Loaded.files(
                "ask.py", "a = int(input('a? '))\nif __name__ == '__main__':\n    print(a + 1)",
                "buffer.py", "import sys\nsys.stdout.buffer.write(sys.stdin.buffer.read())\nsys.exit(0)",
                "open.py", "print(sum(map(int, open(0))))",
                "menu.py", "while True:\n    try:\n        print(int(input()))\n    except:\n        pass")) {
            assertThat(lab.routine("ask.py").readsInput()).isTrue();
            assertThat(lab.input("4\n").call("ask.py").printed()).isEqualTo("a? 5\n");
            assertThat(lab.call("ask.py").outcome()).isEqualTo(Outcome.OUT_OF_INPUT);
            assertThat(lab.input("НОД").call("buffer.py"))
                    .returns("НОД", Reply::printed)
                    .returns(Outcome.EXITED, Reply::outcome);
            assertThat(lab.input("1\n2\n").call("open.py").printed()).isEqualTo("3\n");
            assertThat(lab.input("7\n").call("menu.py"))
                    .returns("7\n", Reply::printed)
                    .returns(Outcome.OUT_OF_INPUT, Reply::outcome);
        }
    }

    @Test
    void constantsAtTheTopAreItsParameters() {
        try (Loaded lab = Loaded.script("""
                rows, p = [[1, 2], [3, 4]], 2 ** 3 - 1
                title = "sums"
                total = 0
                for row in rows:
                    total = (total + sum(row)) % p
                late = 5
                """)) {
            assertThat(lab.parameters("lab.py")).containsExactly("rows", "p", "total");
            assertThat(Loaded.show(lab.with(Call.Option.STATE)
                            .call("lab.py", List.of(List.of(9)))
                            .state()))
                    .isEqualTo("{rows=[[9]], p=7, title='sums', total=2, row=[9], late=5}");
        }
    }

    @Test
    void constantsInsideATryCountToo() {
        try (Loaded lab = Loaded.script("try:\n    a = 12\n    print(a + 1)\nexcept ValueError:\n    pass")) {
            assertThat(lab.call("lab.py", 5).printed()).isEqualTo("6\n");
        }
    }

    @Test
    void aCellRunsOnWhatItNeedsFromEarlierCells() {
        try (Loaded lab = Loaded.cells(
                "a = 12\nb = 8",
                "c = int(input())\nwhile c:\n    t = c\n    c -= 1\nprint(t)",
                "u, v = a, b\nprint('copied')",
                "%%time\nwhile v:\n    t = u % v\n    u, v = v, t\n!ls\nu",
                "n = int(input())",
                "%matplotlib inline\n%time q = (a\n    %n)\nq")) {
            assertThat(lab.parameters("cell 4")).containsExactly("a", "b");
            assertThat(lab.routine("cell 4").readsInput()).isFalse();
            assertThat(lab.call("cell 4", 35, 21))
                    .returns(Loaded.datum(7), Reply::value)
                    .returns("", Reply::printed);
            assertThat(lab.value("cell 4")).isEqualTo("4");
            assertThat(lab.input("5\n").value("cell 6")).isEqualTo("2");
            assertThat(lab.input("0\n").call("cell 6").place()).isEqualTo(new Place("lab.ipynb", 6, 2));
        }
    }

    @Test
    void algorithmsInARowAreListedOneByOne() {
        try (Loaded lab = Loaded.script("""
                print("Algorithm 1")
                a, b = map(int, input().split())
                while b:
                    a, b = b, a % b
                    print(a, b)
                d = a
                print(d)
                print("Algorithm 2")
                a = 12
                b = 8
                while a != b:
                    a, b = max(a, b) - min(a, b), min(a, b)
                print(a)
                """)) {
            assertThat(lab.names()).containsExactly("lab.py", "lab.py@1-7", "lab.py@8-13");
            assertThat(lab.input("6 3\n").call("lab.py@1-7").printed()).isEqualTo("Algorithm 1\n3 0\n3\n");
            assertThat(lab.call("lab.py@8-13", 35, 21).printed()).isEqualTo("Algorithm 2\n7\n");
        }
    }
}
