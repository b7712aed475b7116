package org.bezout.reference;

/** Watches an algorithm at work, to write down its steps. No result depends on it. */
@FunctionalInterface
public interface Observer<S> {
    void see(S step);

    static <S> Observer<S> none() {
        return step -> {};
    }
}
