package org.bezout.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bezout.text.BadInputException;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Builds a tree from the events of SnakeYAML, the parser under Jackson's, which alone shows a scalar's anchor. */
final class YamlTree {
    /** What all aliases together may stand for, in values and characters. */
    private static final int MAX_ALIASED = 2_000_000;
    /** The scanner takes quadratic time over one long word or comment. */
    private static final int MAX_LINE = 500_000;

    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private record Anchored(Node node, long size) {}

    private final Parser parser;
    private final Mistakes mistakes;
    private final TreeBuilder builder;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long written;
    private long aliased;

    private YamlTree(String text, Mistakes mistakes) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Documents.MAX_BYTES);
        this.parser = new ParserImpl(new StreamReader(text), options);
        this.mistakes = mistakes;
        this.builder = new TreeBuilder(mistakes);
    }

    static Node read(String text, Mistakes mistakes) {
        refuseLongLines(text, mistakes);
        try {
            return new YamlTree(text, mistakes).onlyDocument();
        } catch (MarkedYAMLException e) {
            throw syntaxMistake(e, mistakes);
        } catch (ReaderException e) {
            long line = text.substring(0, text.indexOf(e.getCodePoint()) + 1)
                    .lines()
                    .count();
            throw mistakes.fatal((int) line, "document.not-text", String.format("U+%04X", e.getCodePoint()));
        } catch (YAMLException | IllegalArgumentException e) {
            throw mistakes.fatal(1, "document.not-yaml", Mistakes.quote(String.valueOf(e.getMessage())));
        }
    }

    private static void refuseLongLines(String text, Mistakes mistakes) {
        int number = 1;
        for (int start = 0; start < text.length(); number++) {
            int end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            if (end - start > MAX_LINE) {
                throw mistakes.fatal(number, "document.long-line", MAX_LINE, Documents.MAX_DIGITS);
            }
            start = end + 1;
        }
    }

    private static BadInputException syntaxMistake(MarkedYAMLException e, Mistakes mistakes) {
        int line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
        String problem = String.valueOf(e.getProblem()).replaceAll("\\p{Cc}", "?");
        if (problem.contains("(TAB)")) {
            return mistakes.fatal(line, "document.tab");
        }
        int start = e.getContextMark() == null ? line : e.getContextMark().getLine() + 1;
        return start == line
                ? mistakes.fatal(line, "document.not-yaml", problem)
                : mistakes.fatal(line, "document.not-yaml-since", problem, start);
    }

    private Node onlyDocument() {
        Node root = new Node.Null(1);
        parser.getEvent();
        while (parser.getEvent().is(Event.ID.DocumentStart)) {
            Node document = value(0);
            if (root instanceof Node.Null) {
                root = document;
            } else if (!(document instanceof Node.Null)) {
                throw mistakes.fatal(document.line(), "document.second");
            }
            parser.getEvent();
        }
        return root;
    }

    private Node value(int depth) {
        NodeEvent event = (NodeEvent) parser.getEvent();
        int line = event.getStartMark().getLine() + 1;
        builder.admit(line, depth);
        if (event instanceof AliasEvent) {
            return alias(event.getAnchor(), line);
        }
        long sizeBefore = written + aliased;
        written++;
        Node node;
        if (event instanceof ScalarEvent scalar) {
            written += scalar.getValue().length();
            node = scalar.isPlain() && NULLS.contains(scalar.getValue())
                    ? new Node.Null(line)
                    : builder.scalar(scalar.getValue(), line);
        } else {
            node = event.is(Event.ID.SequenceStart) ? sequence(line, depth) : mapping(line, depth);
        }
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), new Anchored(node, written + aliased - sizeBefore));
        }
        return node;
    }

    private Node alias(String name, int line) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw mistakes.fatal(line, "document.no-anchor", Mistakes.quote(name));
        }
        aliased += anchored.size();
        if (aliased > MAX_ALIASED) {
            throw mistakes.fatal(line, "document.aliases", MAX_ALIASED);
        }
        return anchored.node();
    }

    private Node sequence(int line, int depth) {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(value(depth + 1));
        }
        parser.getEvent();
        return new Node.Sequence(List.copyOf(items), line);
    }

    private Node mapping(int line, int depth) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Node key = value(depth + 1);
            Node value = value(depth + 1);
            if (key instanceof Node.Scalar name) {
                builder.put(entries, new Node.Entry(name.text(), key.line(), value));
            } else {
                mistakes.add(key.line(), "document.bad-key");
            }
        }
        parser.getEvent();
        Node.Entry merge = entries.remove("<<");
        if (merge != null) {
            merge(merge, entries);
        }
        return new Node.Mapping(List.copyOf(entries.values()), line);
    }

    /** A mapping's own keys win over merged ones, and an earlier source over a later. */
    private void merge(Node.Entry merge, Map<String, Node.Entry> entries) {
        for (Node source : merge.value() instanceof Node.Sequence list ? list.items() : List.of(merge.value())) {
            if (source instanceof Node.Mapping mapping) {
                mapping.entries().forEach(entry -> entries.putIfAbsent(entry.key(), entry));
            } else {
                mistakes.add(merge.line(), "document.bad-merge");
            }
        }
    }
}
