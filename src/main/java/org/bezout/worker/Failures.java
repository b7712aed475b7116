package org.bezout.worker;

import java.lang.reflect.InvocationTargetException;
import java.util.InputMismatchException;
import org.jspecify.annotations.Nullable;

/** Decides what an exception that ended a call means. */
final class Failures {
    private static final int MAX_CHARACTERS = 500;
    private static final int MAX_CAUSES = 8;

    private Failures() {}

    static Halt explain(Throwable escaped, UnitLoader loader, String input) {
        Throwable thrown = escaped;
        while ((thrown instanceof InvocationTargetException || thrown instanceof ExceptionInInitializerError)
                && thrown.getCause() != null) {
            thrown = thrown.getCause();
        }
        Throwable cause = thrown;
        for (int i = 0; cause != null && i < MAX_CAUSES; i++, cause = cause.getCause()) {
            if (cause instanceof Halt halt) {
                return halt;
            } else if (cause instanceof OutOfMemoryError) {
                return new Halt(Outcome.MEMORY_LIMIT, "OutOfMemoryError");
            } else if (cause instanceof StackOverflowError) {
                return new Halt(Outcome.STACK_LIMIT, "StackOverflowError", loader.place(cause));
            } else if (cause instanceof Guard.Refusal) {
                return new Halt(Outcome.DENIED, String.valueOf(cause.getMessage()), loader.place(cause));
            }
        }
        int place = loader.place(thrown);
        String narrow = typeTooNarrow(thrown, input);
        if (narrow != null) {
            return new Halt(Outcome.TOO_WIDE, narrow, place);
        }
        String message = thrown.getMessage();
        String words = thrown.getClass().getSimpleName() + (message == null ? "" : ": " + message);
        words = steady(words.substring(0, Math.min(words.length(), MAX_CHARACTERS)));
        return new Halt(Keyboard.INSTANCE.explains(thrown) ? Outcome.OUT_OF_INPUT : Outcome.THREW, words, place);
    }

    /** The type that an integer of the input was being read into, when it failed to fit. */
    private static @Nullable String typeTooNarrow(Throwable thrown, String input) {
        if (!(thrown instanceof NumberFormatException || thrown instanceof InputMismatchException)) {
            return null;
        }
        String[] quoted = String.valueOf(thrown.getMessage()).split("\"", -1);
        if (quoted.length != 3 || !quoted[1].matches("-?\\d+") || !input.contains(quoted[1])) {
            return null;
        }
        for (StackTraceElement frame : thrown.getStackTrace()) {
            String method = frame.getMethodName();
            if (method.equals("nextInt") || method.equals("parseInt")) {
                return "int";
            } else if (method.equals("nextLong") || method.equals("parseLong")) {
                return "long";
            }
        }
        return null;
    }

    /** Leaves out identity hashes, which vary from run to run. */
    static String steady(String text) {
        return text.indexOf('@') < 0 ? text : text.replaceAll("@[0-9a-f]{5,8}\\b", "@…");
    }
}
