package org.bezout.form;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the words of a name speak of, in English, in Russian and in transliteration, abbreviated or misspelt. */
public enum Word {
    GCD("g[cs]d|gdc|\\bnod(?!e)|nod\\b|нод|hcf|gcf|ggt|greatest|common ?divi|naib|наиб|спільн\\w* дільн|最大公[约因約]"
            + "|\\b(?:nwd|nsd|нсд|m[cd][cd]|ggd|cmmdc|ebob|u[cs]{1,2}ln|lnko)\\b"),
    EUCLID("[eэе][uvwв]{0,2}[ckк]+[lл][iyeи]|\\b[eэе][uvв][ckк]|e[uv]lid|\\bb?e?ea\\b"),
    BINARY(
            "\\bbin(?!d|om)|binar|(?:gcd|nod|id|ext)bin|бин|stein|shtein|штейн|двоич|dvoi|\\b[ex]?b[ex]?(?:gcd|ea|euc)|\\bbit(?:wis|ov|\\w* (?:gcd|nod|e[uv]))|(?:gcd|nod|lid\\w*) (?:bit|bi$)|\\bbi ?(?:ex\\w* )?(?:gcd|nod|e[uv])"),
    EXTENDED(
            "\\bext(?!r|ern)|extend|(?:gcd|nod|id|bin)ext|\\bex\\b|\\badv(?!ance\\b|ert)|\\bexpanded|\\bra[sz]{1,2}[hc]|\\bras\\b|расш|розш|rozsz|[eé]tendu|erweit|estendid|mo rong|扩展|bezout|\\bbezu|безу|\\benhanc|\\bb?(?:ex|[ex])b? ?(?:gcd|euc|evk)|gcd ?(?:ex|[ex]\\b)|\\beea\\b|generali[sz]ed|обобщ|obob|[ck]lid\\w* [ex]$|(?:gcd|nod|[ck]lid\\w*) (?:with )?(?:xy|uv|[ck]oef|lin)"),
    INVERSE("\\binv(?!al|ok)|inv\\b|inver[sz]|odwrot|obrat|обрат|оберн|逆元|nghich|recipro|reverse (?:el|mod)"),
    CONGRUENCE("congr|\\bcong\\b|sravn|сравн|\\blin\\w* ?(?:mod|eq)"),
    CRT("crt|chi[nń](?:[aeoê]|sk|\\b)|kinesk|\\bt(?:cr|rc)\\b|剩余定理|\\bkto\\b|kita[ijy]|китай|\\bкто\\b|remainder ?th"),
    GARNER("[gh]arner|гарнер|mixed ?radix"),
    GAUSS("gaus|гаус|jordan|жордан|rref|echelon|elimin|row ?red|\\bsla[ue]\\b|слау|\\bsle\\b|linear ?sys"),
    INVERSE_MATRIX("\\bmat(?:ri\\w+)? ?(?:mod ?)?inv|inv\\w* (?:mod )?mat|обратн\\w+ матриц"),
    SYSTEM("\\bs[iy]st|\\bсистем"),
    POLYNOMIAL("poly|\\bpol\\b|polin|mnogoch|многочл|полином|\\bp(?:xgcd|div)"),
    DIVISION("\\bp?div(?!isor)|div\\b|delen|делен|quo"),
    KERNEL("null ?space|general ?sol|kernel|basis|\\bbazis|базис|fundament|фундамент|\\bфср|\\bfsr"),
    /** Something beside the tasks: a test, a menu, another algorithm. */
    ASIDE(
            "\\b(?:test|check|verif|assert|demo|bench|menu|usage|lcm|nok|нок|prover|провер|pollard|is\\b|swap|plot|builtin)"),
    HELPER("\\b(?:help|util|aux|impl\\b|inner|step\\b)"),
    /** A word that is none of the others, and not one that any algorithm's name may have. */
    UNKNOWN("(?!)");

    private static final Pattern PLAIN_WORD = Pattern.compile(
            "(?U)(?!to$)\\w{0,2}|get|the|lab|mod|al[gh]\\w*|алг\\w*|met\\w+|метод|func\\w*|recur\\w*|iter\\w*|find|calc\\w*|comput\\w*|sol\\w+|task|main|java|ipynb");

    private static final Pattern BOUNDARY =
            Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|\\P{L}+");

    private static final int LONGEST_LINE = 300;

    private final Pattern pattern;

    Word(String pattern) {
        this.pattern = Pattern.compile(pattern, Pattern.UNICODE_CHARACTER_CLASS);
    }

    /** The name's words, in lower case and with a space between them. */
    public static String spaced(String name) {
        return BOUNDARY.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT);
    }

    /** Whether a file's code or comments speak of this. Long lines are data, such as a notebook's pictures. */
    public boolean isIn(String fileText) {
        return fileText.lines()
                .anyMatch(line -> line.length() < LONGEST_LINE
                        && pattern.matcher(spaced(line)).find());
    }

    /** What a name, a path or any other text speaks of. */
    public static Set<Word> in(String name) {
        String words = spaced(name);
        Set<Word> found = EnumSet.noneOf(Word.class);
        Arrays.stream(values())
                .filter(word -> word.pattern.matcher(words).find())
                .forEach(found::add);
        if (Stream.of(words.split(" ", -1))
                .anyMatch(word -> !PLAIN_WORD.matcher(word).matches()
                        && found.stream()
                                .noneMatch(known -> known.pattern.matcher(word).find()))) {
            found.add(UNKNOWN);
        }
        return found;
    }
}
