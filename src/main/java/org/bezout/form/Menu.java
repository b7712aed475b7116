package org.bezout.form;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.bezout.call.Outcome;
import org.bezout.call.Reply;

/** Reads what a program that has not answered may have wanted typed beside the input. */
public final class Menu {
    private static final List<Integer> USUAL = List.of(1, 2, 3, 4, 5);
    private static final Pattern NUMBERED = Pattern.compile("\\b(\\d{1,2})\\b");
    private static final Pattern ASKS_WHICH = Pattern.compile(
            "(?iU)\\b(?:выб[ео]р|номер|пункт|меню|режим|cho[io][cs]e|select|option|menu)|\\b1 ?[-–] ?\\d\\b");
    private static final Pattern BEFORE_ITEM = Pattern.compile("(?<=[\\s,;(])(?=\\d{1,2} ?[-–—.):] ?\\p{L})");
    private static final int MAX_CHOICES = 9;

    private Menu() {}

    /** The items of a numbered menu that speak of the task, and those of the first few that name no other; or 1, as the number of cases. */
    public static List<Integer> choices(Forms forms, Reply reply) {
        Printout text = new Printout(reply.printed());
        if (!Data.numbers(text.view("numbers")).containsAll(List.of(BigInteger.ONE, BigInteger.TWO))
                && !ASKS_WHICH.matcher(text.text()).find()) {
            return reply.outcome() == Outcome.RETURNED ? List.of() : List.of(1);
        }
        Set<Integer> choices = new TreeSet<>(USUAL);
        for (String line : items(text.text())) {
            List<Integer> numbers = NUMBERED.matcher(line)
                    .results()
                    .map(number -> Integer.valueOf(number.group(1)))
                    .toList();
            if (numbers.size() == 1 && speaksOf(forms, line) && choices.size() < MAX_CHOICES) {
                choices.add(numbers.get(0));
            } else if (numbers.size() == 1 && namesAnotherFamily(forms, line)) {
                choices.remove(numbers.get(0));
            }
        }
        return List.copyOf(choices);
    }

    /** The lines of a text, with a menu that stands on one line taken apart. */
    public static List<String> items(String text) {
        return text.lines().flatMap(BEFORE_ITEM::splitAsStream).toList();
    }

    private static boolean namesAnotherFamily(Forms forms, String line) {
        Set<Word> words = Word.in(line);
        List<Forms> named = Forms.all().stream()
                .filter(other -> other.claim(words).atLeast(Claim.FAMILY))
                .toList();
        return !speaksOf(forms, line) && !named.isEmpty() && named.stream().noneMatch(forms::isSisterOf);
    }

    /** In a menu of operations on polynomials, an item need not say "polynomial". */
    private static boolean speaksOf(Forms forms, String line) {
        return forms.claim(Word.in(line)).atLeast(Claim.FAMILY)
                || forms.claim(Word.in(line + " polynomial")).atLeast(Claim.FAMILY);
    }
}
