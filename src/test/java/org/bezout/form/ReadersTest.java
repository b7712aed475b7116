package org.bezout.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bezout.call.Outcome;
import org.bezout.call.Reply;
import org.bezout.catalog.Tasks;
import org.bezout.task.Domain;
import org.bezout.task.Values;
import org.bezout.wire.Datum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadersTest {
    private static final List<Forms> ALL = Tasks.all().stream().map(Forms::of).toList();

    @Provide
    Arbitrary<String> garbledText() {
        return Arbitraries.of(
                        "-",
                        "1",
                        "0",
                        "12",
                        "799",
                        "425",
                        "1e999",
                        "4.0",
                        ".",
                        "*",
                        "+",
                        "=",
                        "(",
                        ")",
                        "[",
                        "]",
                        ",",
                        " ",
                        "\n",
                        "x",
                        "^",
                        "none",
                        "нет",
                        "−",
                        "٣",
                        "\u0000",
                        "99999999999999999999")
                .list()
                .ofMaxSize(40)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<Datum> garbage() {
        Arbitrary<Datum> leaf = Arbitraries.oneOf(
                Arbitraries.of(
                        Datum.NULL,
                        new Datum.Bool(false),
                        new Datum.Real(Double.NaN),
                        new Datum.Real(1e300),
                        new Datum.Real(0.5)),
                Arbitraries.integers().between(-3, 9).map(n -> Datum.of((long) n)),
                garbledText().map(Datum::of));
        return Arbitraries.recursive(
                () -> leaf,
                inner -> Arbitraries.oneOf(
                        leaf,
                        inner.list().ofMaxSize(4).map(Datum.Seq::new),
                        Arbitraries.maps(Arbitraries.of("x", "y", "gcd", "basis", "particular", "digits", "a.b"), inner)
                                .ofMaxSize(3)
                                .map(Datum.Struct::new)),
                0,
                3);
    }

    @Property(seed = "7", tries = 80)
    void garbageThatIgnoresTheInputIsReadWithoutACrashAndEarnsNoBinding(
            @ForAll("garbage") Datum value, @ForAll("garbledText") String printed, @ForAll("garbage") Datum state) {
        Reply reply =
                new Reply(Outcome.RETURNED, value, printed, List.of(state), state, 1, List.of(), List.of(), "", null);
        for (Forms forms : ALL) {
            List<Probe> probes = forms.probes().stream()
                    .map(input -> new Probe(input, forms.task().solve(input), reply))
                    .toList();
            for (AnswerReader reader :
                    List.of(Reading.declared(forms), Reading.natural(forms), new LineReader(forms))) {
                assertThat(probes)
                        .anyMatch(probe -> reader.read(probe.input(), reply)
                                .filter(answer -> forms.task()
                                        .rejection(probe.input(), answer)
                                        .isEmpty())
                                .isEmpty());
            }
            assertThat(ReadingSearch.best(forms, probes, false)
                            .map(Match::right)
                            .orElse(0.0))
                    .isLessThan(0.4);
        }
    }

    @Property(seed = "7")
    void aLayoutWrittenByHandIsReadOrRefused(@ForAll("garbledLayouts") String spelling) {
        Forms forms = forms("crt");
        Values sample = forms.probes().get(0);

        Layout.parse(spelling, sample)
                .ifPresent(layout -> assertThat(Layout.parse(layout.toString(), sample)
                                .orElseThrow()
                                .arguments(sample))
                        .isEqualTo(layout.arguments(sample)));
        Reading.parse(forms, spelling)
                .ifPresent(reading -> assertThat(
                                Reading.parse(forms, reading.toString()).orElseThrow())
                        .hasToString(reading.toString()));
    }

    @Provide
    Arbitrary<String> garbledLayouts() {
        return Arbitraries.of(
                        "moduli",
                        "residues",
                        "pairs(",
                        "count(",
                        "out(",
                        "stdin(",
                        ")",
                        ",",
                        "1",
                        "-",
                        "x",
                        "x=",
                        "result",
                        "[0]",
                        ".",
                        "none=",
                        " at ",
                        "_")
                .list()
                .ofMaxSize(5)
                .map(parts -> String.join("", parts));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "12*(1) + 8*(-1) = 4 | {gcd=4, x=1, y=-1}",
                "НОД(12, 8) = 4 = 1·12 − 1·8 | {gcd=4, x=1, y=-1}",
                "8 * -1 + 12 * 1 = 4 | {gcd=4, x=1, y=-1}",
                "-1.0 * 12 + 2.0 * 8 | {gcd=4, x=-1, y=2}",
                "12*(-1) + 8*(1) = 4 | {gcd=4, x=-1, y=1}"
            })
    void anIdentityIsReadAsItIsWritten(String text, String answer) {
        Values input = Values.EMPTY.with("a", BigInteger.valueOf(12)).with("b", BigInteger.valueOf(8));

        assertThat(Equation.last(input, new Printout(text).text()).orElseThrow().plain())
                .hasToString(answer);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x1 = 5, y_2=-3 | numbers | [5, -3]",
                "7-3 and (np.int64(4), 2.0) | numbers | [7, 3, 4, 2.0]",
                "q = [1, -2] r = [ 3 4 ] | lists | [[1, -2], [3, 4]]",
                "gcd: 3x^2 - x + 1, u = 2*x**3 | polynomials | [[3, -1, 1], [2, 0, 0, 0]]"
            })
    void textIsSeenAsNumbersListsAndPolynomials(String text, String view, String seen) {
        assertThat(Data.show(new Printout(text).view(view))).isEqualTo(seen);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "xgcd-euclid | 4 1 -1 | {gcd=4, x=1, y=-1}",
                "mod-inverse | none | {inverse=null}",
                "garner | 58 | {x=58}",
                "garner | 58 3 1 4 3 | {x=58, digits=[1, 4, 3]}",
                "gauss | 2 1 0 1 2 5 1 | {consistent=true, particular=[1, 0], basis=[[5, 1]]}",
                "poly-divide | 2 1 3 0 | {quotient=[1, 3], remainder=[]}",
                "gcd-euclid | 4 4 | unreadable",
                "poly-gcd-z | 9 1 | unreadable"
            })
    void aProgramsLineHoldsTheFieldsInOrder(String task, String line, String answer) {
        Reply reply = new Reply(
                Outcome.RETURNED, Datum.of(line), "", List.of(), Datum.NULL, 0, List.of(), List.of(), "", null);

        assertThat(new LineReader(forms(task))
                        .read(forms(task).probes().get(0), reply)
                        .map(values -> values.plain().toString())
                        .orElse("unreadable"))
                .isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource({
        "euklid_simply, gcd-euclid, EXACT",
        "алгоритм_евклида, gcd-euclid, EXACT",
        "nod, gcd-binary, FAMILY",
        "bin_nod, gcd-binary, EXACT",
        "gcdBinary, gcd-euclid, OTHER",
        "beuclid, gcd-binary, EXACT",
        "egcd, xgcd-euclid, EXACT",
        "advancedEuclid, xgcd-euclid, EXACT",
        "extendedBinaryGCD, xgcd-binary, EXACT",
        "evklid_ext, gcd-euclid, OTHER",
        "test_gcd, gcd-euclid, OTHER",
        "f3, crt, SILENT",
        "china_theorem, crt, EXACT",
        "garner_alg, crt, OTHER",
        "rref, gauss, EXACT",
        "modinv, mod-inverse, EXACT",
        "combine, gcd-binary, SILENT",
        "dec2bin, gcd-binary, SILENT",
        "binarySearch, gcd-binary, SILENT",
        "binary, gcd-binary, EXACT",
        "MillerRabin, gcd-binary, SILENT",
        "askText, xgcd-euclid, SILENT",
        "extended_algorithm, xgcd-euclid, EXACT"
    })
    void aNameIsEvidence(String name, String task, Claim claim) {
        assertThat(forms(task).claim(Word.in(name))).isEqualTo(claim);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mod-inverse | none=-1 at result, inverse | inverse=result, none=-1 at result",
                "xgcd-euclid | x, y, _, gcd | gcd=result[3], x=result[0], y=result[1]"
            })
    void bareNamesAreTheReturnedValueOrItsItems(String task, String spelling, String inFull) {
        assertThat(Reading.parse(forms(task), spelling).orElseThrow()).hasToString(inFull);
    }

    @Test
    void everyProbeLiesInEveryDomain() {
        for (Forms forms : ALL) {
            for (Domain domain : Domain.values()) {
                assertThat(Stream.concat(forms.probes().stream(), forms.conduct().algorithmProbes().stream()))
                        .allMatch(
                                input -> forms.task().inDomain(input, domain),
                                forms.task().id() + " " + domain);
            }
        }
    }

    private static Forms forms(String task) {
        return Forms.of(Tasks.find(task).orElseThrow());
    }
}
