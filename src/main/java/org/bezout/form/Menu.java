package org.bezout.form;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bezout.call.Outcome;
import org.bezout.call.Reply;

/** Reads what a program that has not answered may have wanted typed beside the input. */
public final class Menu {
    private static final List<Integer> USUAL = List.of(1, 2, 3, 4, 5);
    private static final Pattern NUMBERED = Pattern.compile("\\b(\\d{1,2})\\b");
    private static final Pattern ASKS_WHICH = Pattern.compile(
            "(?iU)\\b(?:выб[ео]р|номер|пункт|меню|режим|cho[io][cs]e|select|option|menu)|\\b1 ?[-–] ?\\d\\b");
    private static final int MAX_NAMED = 4;

    private Menu() {}

    /** The first few items of a numbered menu, and later ones that speak of the task; or 1, as the number of cases. */
    public static List<Integer> choices(Forms forms, Reply reply) {
        Printout text = new Printout(reply.printed());
        if (!Data.numbers(text.view("numbers")).containsAll(List.of(BigInteger.ONE, BigInteger.TWO))
                && !ASKS_WHICH.matcher(text.text()).find()) {
            return reply.outcome() == Outcome.RETURNED ? List.of() : List.of(1);
        }
        Stream<Integer> named = text.text()
                .lines()
                .filter(line -> speaksOf(forms, line))
                .flatMap(line -> NUMBERED.matcher(line).results().limit(1))
                .map(number -> Integer.valueOf(number.group(1)))
                .distinct()
                .limit(MAX_NAMED);
        return Stream.concat(USUAL.stream(), named).distinct().toList();
    }

    /** In a menu of operations on polynomials, an item need not say "polynomial". */
    private static boolean speaksOf(Forms forms, String line) {
        return forms.claim(Word.in(line)).atLeast(Claim.FAMILY)
                || forms.claim(Word.in(line + " polynomial")).atLeast(Claim.FAMILY);
    }
}
