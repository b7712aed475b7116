package org.bezout.task.common;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.RandomGenerator;
import org.bezout.task.Values;

/**
 * Where a group's cases come from.
 *
 * @param fixed the inputs that every seed gets
 * @param recipes ways to build an input backwards from its structure; they take turns, so no seed misses one
 */
public record Corpus(List<Values> fixed, List<Recipe> recipes) {
    /** Around the limits of int, double and long. Wider numbers cost time and find nothing more. */
    private static final List<Integer> TELLING_WIDTHS = List.of(31, 32, 33, 53, 54, 55, 63, 64, 65, 128, 256);

    /** Builds one kind of input from numbers of at most so many bits. */
    @FunctionalInterface
    public interface Recipe {
        Values draw(Dice dice, int bits);
    }

    /** Inputs without end: each recipe once at the full width, and then at the telling widths below it. */
    Stream<Values> draw(int bits, long seed) {
        if (recipes.isEmpty()) {
            return Stream.empty();
        }
        List<Integer> narrower =
                TELLING_WIDTHS.stream().filter(width -> width <= bits).toList();
        List<RandomGenerator<Values>> widest = generators(List.of(bits));
        List<RandomGenerator<Values>> later = narrower.isEmpty() ? widest : generators(narrower);
        Random random = new Random(seed);
        return Stream.iterate(0, turn -> turn + 1)
                .map(turn -> (turn < recipes.size() ? widest : later)
                        .get(turn % recipes.size())
                        .next(random)
                        .value());
    }

    private List<RandomGenerator<Values>> generators(List<Integer> widths) {
        return recipes.stream()
                .map(recipe -> Arbitraries.randomValue(Dice::new)
                        .map(dice -> recipe.draw(dice, dice.pick(widths)))
                        .generator(1))
                .toList();
    }
}
