package org.bezout.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.bezout.io.Resources;
import org.bezout.results.Finding;
import org.bezout.results.Samples;
import org.bezout.results.SubmissionResult;
import org.bezout.text.Lang;
import org.junit.jupiter.api.Test;

class TerminalTextTest {
    @Test
    void aFindingShowsTheCaseTheLineTheWorkingAndAReplay() {
        assertThat(feedback(Samples.floats("s")))
                .contains(
                        "✗ gcd-binary: failed, 18.75 / 25",
                        "Function:  nod (lab4.py:12)",
                        "Inputs:    0 < b ≤ a",
                        "✗ large 31/50 (cut short, 2 not run)",
                        "Input:    a = 898846567431157953864…",
                        "(308 digits), b = 3",
                        "> 17 |     a = int(a / 2)",
                        "10  3  halve a",
                        "bezout check . --task gcd-binary --input '{\"a\":\"" + Samples.HUGE + "\",\"b\":\"3\"}'")
                .containsSubsequence(
                        "Wrong answer: floating-point division",
                        "Advice: zero as input",
                        "cell 3, line 2",
                        "gcd-binary: -6.25 (Floating-point division)",
                        "Score: 93.75 / 100");
    }

    @Test
    void explainsAPenaltyAReviewAndACompileError() {
        assertThat(feedback(Samples.penalised("s"))).contains("12.5 of the 25 points");
        assertThat(feedback(Samples.review("s")))
                .containsSubsequence("needs review, ? / 25", "Both f1 and f2", "gcd-binary: f1", "not final");
        assertThat(feedback(Samples.broken("s")))
                .contains("';' expected", "under the pass mark")
                .doesNotContain("not attempted");
    }

    @Test
    void answersThatDifferOnlyInTheMiddleAreShownInFull() {
        String near = Samples.HUGE.substring(0, 100) + "00000" + Samples.HUGE.substring(105);
        Finding finding = new Finding(
                Finding.Kind.WRONG_ANSWER,
                "large",
                null,
                1,
                null,
                Map.of("x", Samples.HUGE),
                Map.of("x", near),
                null,
                null,
                null,
                "",
                null,
                null,
                null,
                false);
        assertThat(FindingView.of(finding, Room.terminal(new Words(Lang.EN))).facts())
                .map(FindingView.Fact::value)
                .containsExactly("x = " + Samples.HUGE, "x = " + near);
    }

    @Test
    void nothingAStudentWroteActsOnATerminalOrARunner() {
        String text = feedback(Samples.hostile("s")) + summary(Samples.everyKind());
        assertThat(text)
                .doesNotContain("\u001b", "\u202e", "\0", "\ud800", "##[")
                .contains("<U+001B>");
        assertThat(text.lines()).noneMatch(line -> line.strip().startsWith("::"));
    }

    @Test
    void everyCauseWithAHintHasATitle() {
        List<String> causes = Resources.text("messages/hint_en.properties")
                .lines()
                .filter(line -> line.startsWith("hint."))
                .map(line -> line.split("[.=]", -1)[1])
                .toList();
        assertThat(causes)
                .isNotEmpty()
                .allSatisfy(cause -> assertThat(CauseTitles.of(cause, Lang.RU)).isNotEqualTo(cause));
    }

    @Test
    void quotesAWordForTheShell() {
        assertThat(Feedback.quote("labs/4.py")).isEqualTo("labs/4.py");
        assertThat(Feedback.quote("it's $HOME")).isEqualTo("'it'\\''s $HOME'");
    }

    @Test
    void aClassStartsWithItsReviewsAndLeavesThemOutOfTheAverages() {
        assertThat(summary(List.of(Samples.broken("a"), Samples.floats("b"), Samples.review("c"), Samples.right("d"))))
                .startsWith("Needs review (1)")
                .containsSubsequence(
                        "gcd-binary: Both f1 and f2", "gcd-binary: f1", "Common mistakes", "Floating-point division")
                .contains("Mean 64.58, median 93.75, out of 100. At the pass mark of 60% or above: 2.")
                .doesNotContain("Zero as input");
    }

    @Test
    void aThousandStudentsStillFitTwoScreens() {
        assertThat(summary(Samples.many(1000)))
                .hasLineCount(summary(Samples.many(2000)).split("\n").length)
                .contains("and 15 more", "90–99%");
        assertThat(summary(Samples.many(1000)).lines()).hasSizeLessThan(80);
    }

    private static String feedback(SubmissionResult submission) {
        StringWriter text = new StringWriter();
        Feedback.print(Samples.of(submission), submission, "bezout check .", new PrintWriter(text));
        return text.toString();
    }

    private static String summary(List<SubmissionResult> submissions) {
        StringWriter text = new StringWriter();
        ClassSummary.print(Samples.run("en", null, submissions), new PrintWriter(text));
        return text.toString();
    }
}
