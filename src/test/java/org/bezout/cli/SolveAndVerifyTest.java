package org.bezout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveAndVerifyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gcd-euclid 12 8                       | {"gcd":"4"}
            GCD-Binary -12 −8                     | {"gcd":"4"}
            gcd-euclid 12, 8                      | {"gcd":"4"}
            gcd-euclid (12, 010)                  | {"gcd":"2"}
            gcd-euclid 2^64 -3*2**10              | {"gcd":"1024"}
            gcd-euclid 2^6 - 1 2³+1               | {"gcd":"9"}
            mod-inverse m=11 A = 3                | {"inverse":"4"}
            mod-inverse a=3, m=11                 | {"inverse":"4"}
            mod-inverse 5 1                       | {"inverse":"0"}
            mod-inverse 2 4                       | {"inverse":null}
            xgcd-binary 12345 54321 --variant knuth | {"gcd":"3","x":"21724","y":"-4937"}
            garner [1, 3, 2], [3, 5, 4]           | {"x":"58","digits":["1","4","3"]}
            crt -1,3 [4 6]                        | {"x":"3"}
            crt [] []                             | {"x":"0"}
            gauss 1,0;0,2 3,4 5                   | {"consistent":true,"particular":["3","2"],"basis":[]}
            gauss [[1, 0], [0, 2]] [3,4] 5        | {"consistent":true,"particular":["3","2"],"basis":[]}
            gauss [[0]] 1 2                       | {"consistent":false,"particular":null,"basis":null}
            poly-divide x^2 - 1 х+1 7             | {"quotient":["1","6"],"remainder":[]}
            poly-gcd-z -2x²+2 4*x+4               | {"gcd":["2","2"]}
            poly-gcd-z 0 []                       | {"gcd":[]}
            """)
    void takesArgumentsAsTyped(String words, String answer) {
        assertThat(run("solve " + words + " --format json")).isEqualTo(new Cli(0, answer + "\n", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve gdc 1 2                         | Unknown task "gdc"
            solve gcd-euclid 1                    | takes the arguments a b; the number given is 1
            solve gcd-euclid 1.5 2                | Cannot read "1.5" in a
            solve gcd-euclid 1 x                  | Cannot read "x" in b
            solve gcd-euclid a=1 a=2              | "a" is given twice
            solve gcd-euclid a=1 c=2              | "c" is not an argument
            solve gcd-euclid 9^99999999999 2      | more than 100000 digits
            solve gcd-euclid 2^9999 3 --steps     | Leave out --steps
            solve gcd-euclid 1 2 --step           | Unknown option --step
            solve gcd-euclid 1 2 --variant knuth  | has no variant
            solve gcd-euclid --input - --steps    | does not go with
            solve gcd-euclid --input nowhere.json | There is no file nowhere.json
            solve gcd-euclid --input src          | is a folder
            solve mod-inverse 3 0                 | A modulus must be positive, but one is 0
            solve crt 1,2 3                       | Residues: 2; moduli: 1
            solve crt 1,,2 3,5,7                  | Cannot read "" in residues
            solve garner 1,3 4,6                  | gcd(4, 6) = 2
            solve gauss 1,2;3 1,2 5               | row 2 has length 1
            solve gauss 1,2;3,4 1 5               | Rows: 2; entries of b: 1
            solve gauss 1 1 6                     | p must be prime, and 6 is not
            solve gauss 1 1 2^9689-1              | at most 8192 bits
            solve poly-divide x 5x 5              | no division by zero
            solve poly-gcd-z x^999999999 1        | The degree of f is above 10000
            """)
    void badInputGetsOneMessage(String words, String message) {
        Cli cli = run(words);
        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.out()).isEmpty();
        assertThat(cli.err()).contains(message).doesNotContain("Exception");
    }

    @Test
    void writesForPeople() {
        assertThat(run("solve xgcd-euclid 799 425 --lang ru").out()).isEqualTo("НОД = 17\nx = 8\ny = -15\n");
        assertThat(run("solve linear-congruence 2 1 4").out()).isEqualTo("No solution.\n");
        assertThat(run("solve gauss 1,0,-2,-4;2,-2,0,-3;0,2,-4,-5 2,1,3 7").out())
                .contains("x₁ = 2x₃ + 4x₄ + 2\nx₂ = 2x₃ + 6x₄ + 5\n");
    }

    @Test
    void showsTheSteps() {
        assertThat(run("solve gcd-euclid 12 8 --steps").out()).isEqualTo("""
                 a  b  quotient  remainder
                --  -  --------  ---------
                12  8         1          4
                 8  4         2          0
                gcd(12, 8) = 4
                """);
        assertThat(run("solve crt 1,3,2 3,5,4 --steps --format markdown").out()).contains("| 3 | 5 | 12 | 3 | 108 |");
        assertThat(run("solve gcd-binary 12 8 --steps --format latex --variant knuth")
                        .out())
                .contains("\\begin{tabular}", "B6 & 0 & 1 & 1");
        assertThat(run("solve poly-gcd-z 1,-1,-2,2,1,-1 5,-4,-6,4,1 --steps").out())
                .contains("-24x^3 + 24x^2 + 24x - 24");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsLinesAsPeopleSaveThem(String charset, @TempDir Path folder) throws IOException {
        String wide = "7".repeat(3000);
        Path file = Files.writeString(
                folder.resolve("in.jsonl"),
                "\uFEFF{\"a\": \"−12\", \"b\": 8}\r\n\r\n{\"group\": \"large\", \"input\": {\"a\": " + wide
                        + ", \"b\": 0}}",
                Charset.forName(charset));
        assertThat(Cli.run("solve", "gcd-euclid", "--input", file))
                .isEqualTo(new Cli(0, "{\"gcd\":\"4\"}\n{\"gcd\":\"" + wide + "\"}\n", ""));
    }

    @Test
    void aBadLineIsNamed() {
        Cli cli = piped("solve mod-inverse", "{'a': 3, 'm': 7}", "{'a': 3, 'm': 0}");
        assertThat(cli)
                .isEqualTo(new Cli(
                        2,
                        "{\"inverse\":\"5\"}\n",
                        "standard input, line 2: A modulus must be positive, but one is 0.\n"));
        assertThat(piped("solve gcd-euclid", "{'a': 1" + "0".repeat(1_000_000) + ", 'b': 1}")
                        .status())
                .isEqualTo(2);
        assertThat(piped("verify gcd-euclid", "{'a': 1, 'b': 1}").err()).contains("line 1: \"input\" is missing");
    }

    @Test
    void verifyJudgesEveryLine() {
        String input = "{'input': {'a': 12, 'b': 8}, 'answer': ";
        assertThat(piped("verify xgcd-euclid", input + "{'gcd': 4, 'x': -1, 'y': '2'}}"))
                .isEqualTo(new Cli(0, "{\"valid\":true,\"reason\":null}\n", ""));
        Cli cli = piped(
                "verify gcd-euclid",
                input + "{'gcd': 3}}",
                input + "{'gcd': 'four'}}",
                input + "null}",
                input + "{'gcd': 4}}");
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.out().lines().map(line -> line.startsWith("{\"valid\":true")))
                .containsExactly(false, false, false, true);
        assertThat(cli.out()).startsWith("{\"valid\":false,\"reason\":\"3 does not divide 8.\"}");
    }

    private static Cli run(String words) {
        return Cli.run((Object[]) words.split(" "));
    }

    private static Cli piped(String words, String... lines) {
        return Cli.run(String.join("\n", lines).replace('\'', '"'), Map.of(), (words + " --input -").split(" "));
    }
}
