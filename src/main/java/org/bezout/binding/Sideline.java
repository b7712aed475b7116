package org.bezout.binding;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.bezout.form.Forms;
import org.bezout.form.Word;

/** Files about other subjects of a course, which keep a gcd or an inverse of their own as a helper. */
final class Sideline {
    private static final Pattern SUBJECT = Pattern.compile(
            "(?U)\\b(?:(?:dsa|aes|des|rc|ecc|hill|sign|rabin|miller|euler|эйлера?)\\b|rsa|ecdsa|el ?gamal|diffi"
                    + "|fermat|solovay|totient|carmich|pollard|pohlig|shanks|affine|ci?y?pher|encr|decr|keygen|generate|signat"
                    + "|jacobi|legendre|factor|fraction|rational|curve|knapsack|shamir|paillier|primit|primal|шифр|ферма|поллард|дроб)");

    private Sideline() {}

    /** Whether the file, or its folder, is named for such a subject, and not for a task as well. */
    static boolean is(String path) {
        return SUBJECT.matcher(Word.spaced(path) + " " + path.toLowerCase(Locale.ROOT))
                        .find()
                && Forms.only(Word.in(path), Word.ASIDE);
    }

    /** A class of polynomials is another subject too, for a task on integers. */
    private static boolean holds(Trial trial, List<Trial> eligible) {
        Member member = trial.member();
        return member.isSideline()
                || (trial.target().takesIntegersOnly()
                        && (member.isAmongPolynomials() || isLoneHelper(trial, eligible)));
    }

    /** Whether it serves other code in a file that names no task, while the student's other files do name theirs. */
    private static boolean isLoneHelper(Trial trial, List<Trial> eligible) {
        Member member = trial.member();
        return !member.isScript()
                && !member.inReport()
                && member.isCalledByAFunction()
                && !member.isInOpaqueFile()
                && !(member.host().isToolbox()
                        && eligible.stream()
                                .noneMatch(other -> other.target() == trial.target()
                                        && other.member() != member
                                        && !other.member().isSideline()
                                        && !other.member().uses(member)))
                && Forms.only(member.wordsOfFile(), Word.ASIDE)
                && eligible.stream()
                                .map(Trial::member)
                                .filter(other -> other.file().equals(member.file()) && !other.isScript())
                                .distinct()
                                .count()
                        == 1
                && eligible.stream()
                        .anyMatch(other -> !Forms.only(other.member().wordsOfFile(), Word.ASIDE));
    }

    /**
     * The trials without those of such helpers. A helper counts when there is nothing else, or when the lab's own code
     * calls it; and one that does a larger task than a gcd or an inverse counts when no other routine does.
     */
    static List<Trial> without(List<Trial> eligible, boolean labHasOwnCode) {
        List<Trial> own = eligible.stream()
                .filter(trial -> !holds(trial, eligible) && !trial.member().inReport())
                .toList();
        return eligible.stream()
                .filter(trial -> !holds(trial, eligible)
                        || (own.isEmpty() && !labHasOwnCode)
                        || (own.stream().noneMatch(other -> other.target() == trial.target())
                                && (!trial.target().takesIntegersOnly()
                                        || own.stream()
                                                .anyMatch(
                                                        other -> other.member().uses(trial.member())))))
                .toList();
    }
}
