package org.bezout.results;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bezout.text.BadInputException;
import org.bezout.text.Text;

/** Joins the shards of a class into the results that one run would have given. */
public final class Shards {
    private record Part(Path source, Results results, Results.Shard shard) {}

    private Shards() {}

    /**
     * Refuses a missing, repeated or mismatched shard. One run that was not sharded is given back as it is.
     *
     * @param sources output folders, or their results.json
     */
    public static Results merge(List<Path> sources) {
        List<Part> parts = new ArrayList<>();
        for (Path source : sources) {
            Results results = read(source);
            if (results.shard() != null) {
                parts.add(new Part(source, results, results.shard()));
            } else if (sources.size() == 1) {
                return results;
            } else {
                throw new BadInputException("results.not-a-shard", source);
            }
        }
        refuse(mismatches(parts));
        refuse(gapsAndRepeats(parts));
        Results first = parts.get(0).results();
        return new Results(
                first.format(),
                first.lab(),
                first.seed(),
                first.sandbox(),
                first.lang(),
                first.version(),
                first.passMark(),
                first.fingerprint(),
                null,
                first.tasks(),
                submissions(parts));
    }

    private static Results read(Path source) {
        Path file = Files.isDirectory(source) ? source.resolve(ResultsJson.FILE) : source;
        if (!Files.isRegularFile(file)) {
            throw new BadInputException("results.missing", file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return ResultsJson.read(in);
        } catch (IOException e) {
            throw new BadInputException(
                    "results.unreadable",
                    file,
                    Objects.toString(e.getMessage()).lines().findFirst().orElse(""));
        }
    }

    private static List<Text> mismatches(List<Part> parts) {
        Map<String, Function<Part, Object>> aspects = new LinkedHashMap<>();
        aspects.put("lab", part -> part.results().lab());
        aspects.put("seed", part -> part.results().seed());
        aspects.put("lang", part -> part.results().lang());
        aspects.put("sandbox", part -> part.results().sandbox());
        aspects.put("version", part -> part.results().version());
        aspects.put("count", part -> part.shard().count());
        aspects.put("roster", part -> part.shard().roster());
        aspects.put(
                "settings",
                part -> List.of(
                        part.results().fingerprint(),
                        part.results().passMark(),
                        part.results().tasks()));
        Part first = parts.get(0);
        List<Text> mistakes = new ArrayList<>();
        for (Part part : parts) {
            aspects.entrySet().stream()
                    .filter(aspect -> !aspect.getValue()
                            .apply(part)
                            .equals(aspect.getValue().apply(first)))
                    .findFirst()
                    .map(aspect -> Text.of(
                            "results.differ." + aspect.getKey(),
                            aspect.getValue().apply(first),
                            aspect.getValue().apply(part)))
                    .ifPresent(how -> mistakes.add(Text.of("results.mismatch", first.source(), part.source(), how)));
        }
        return mistakes;
    }

    private static List<Text> gapsAndRepeats(List<Part> parts) {
        int count = parts.get(0).shard().count();
        List<Text> mistakes = new ArrayList<>();
        Map<Integer, Part> byIndex = new HashMap<>();
        for (Part part : parts) {
            int index = part.shard().index();
            Part earlier = byIndex.put(index, part);
            if (index < 1 || index > count) {
                mistakes.add(Text.of("results.not-a-shard", part.source()));
            } else if (earlier != null) {
                mistakes.add(Text.of("results.repeated", index + "/" + count, earlier.source(), part.source()));
            }
        }
        String missing = IntStream.rangeClosed(1, count)
                .filter(index -> !byIndex.containsKey(index))
                .mapToObj(index -> index + "/" + count)
                .collect(Collectors.joining(", "));
        if (!missing.isEmpty()) {
            mistakes.add(Text.of("results.missing-shards", missing));
        }
        return mistakes;
    }

    private static List<SubmissionResult> submissions(List<Part> parts) {
        Map<String, SubmissionResult> byId = new TreeMap<>();
        for (Part part : parts) {
            for (SubmissionResult submission : part.results().submissions()) {
                if (byId.put(submission.id(), submission) != null) {
                    throw new BadInputException("results.overlap", part.source());
                }
            }
        }
        return List.copyOf(byId.values());
    }

    private static void refuse(List<Text> mistakes) {
        if (!mistakes.isEmpty()) {
            throw new BadInputException(mistakes);
        }
    }
}
