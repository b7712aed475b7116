package org.bezout.text;

import java.util.List;
import java.util.stream.Collectors;

/** The user's mistakes: each is printed as one message, and the command exits with status 2. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Text> mistakes;

    public BadInputException(List<Text> mistakes) {
        super(mistakes.stream().map(mistake -> mistake.in(Lang.EN)).collect(Collectors.joining("\n")));
        this.mistakes = List.copyOf(mistakes);
    }

    public BadInputException(String key, Object... arguments) {
        this(List.of(Text.of(key, arguments)));
    }

    public List<Text> mistakes() {
        return mistakes;
    }
}
