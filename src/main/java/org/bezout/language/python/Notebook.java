package org.bezout.language.python;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bezout.call.Place;
import org.bezout.intake.SourceFile;

/** The code of a Jupyter notebook: its cells, and the modules that it writes with {@code %%writefile}. */
final class Notebook {
    private static final Pattern CELL_MAGIC = Pattern.compile("\\A\\s*%%(\\w+)(.*)");
    private static final Set<String> MAGICS_AROUND_PYTHON =
            Set.of("time", "timeit", "capture", "prun", "python", "python3");

    private final String path;
    private final List<Source.Chunk> cells = new ArrayList<>();
    private final Map<String, List<Source.Chunk>> written = new LinkedHashMap<>();
    private Optional<String> foreign = Optional.empty();

    private Notebook(String path) {
        this.path = path;
    }

    static Extraction extract(SourceFile file) {
        NotebookJson json;
        try {
            json = NotebookJson.read(file.text());
        } catch (IOException e) {
            String reason = e instanceof JsonProcessingException fault ? fault.getOriginalMessage() : e.toString();
            Source.Chunk why = new Source.Chunk(new Place(file.path(), 0, 1), "JSON: " + reason, false);
            return new Extraction(
                    List.of(new Source(file.path(), Source.Kind.UNREADABLE, List.of(why))), Optional.empty());
        }
        List<String> code = json.cells().stream()
                .map(cell -> cell.isCode() ? cell.text() : "")
                .toList();
        if (code.stream().allMatch(String::isBlank)) {
            return new Extraction(List.of(), Optional.empty());
        }
        String language = language(Snippets.language(json.language()).orElse(json.language()), code);
        if (!language.equals(Snippets.PYTHON)) {
            return new Extraction(List.of(), Optional.of(language));
        }
        Notebook notebook = new Notebook(file.path());
        for (int i = 0; i < code.size(); i++) {
            notebook.add(i + 1, code.get(i));
        }
        return notebook.extraction();
    }

    /** The kernel's, unless the definitions plainly say otherwise: a notebook may be saved under the wrong kernel. */
    private static String language(String kernel, List<String> code) {
        boolean python = code.stream().anyMatch(Snippets::definesPython);
        boolean julia = code.stream().anyMatch(Snippets::definesJulia);
        if (python == julia || !Set.of(Snippets.PYTHON, Snippets.JULIA).contains(kernel)) {
            return kernel;
        }
        return python ? Snippets.PYTHON : Snippets.JULIA;
    }

    static String cellText(SourceFile file, int cell) {
        try {
            List<NotebookJson.Cell> cells = NotebookJson.read(file.text()).cells();
            return cell <= cells.size() ? cells.get(cell - 1).text() : "";
        } catch (IOException unreadable) {
            return "";
        }
    }

    private void add(int cell, String text) {
        Matcher magic = CELL_MAGIC.matcher(text);
        if (!magic.find()) {
            addCell(new Place(path, cell, 1), text);
            return;
        }
        // The rest begins with the end of the magic's own line, so its lines keep their numbers.
        Place start = new Place(path, cell, (int) magic.group().lines().count());
        String rest = text.substring(magic.end());
        if (MAGICS_AROUND_PYTHON.contains(magic.group(1))) {
            addCell(start, rest);
        } else if (magic.group(1).equals("writefile") || magic.group(1).equals("file")) {
            write(magic.group(2).strip(), new Source.Chunk(start, rest, false));
        } else {
            foreign = foreign.or(() -> Snippets.language(magic.group(1)));
        }
    }

    private void addCell(Place start, String text) {
        if (!text.isBlank()) {
            cells.add(new Source.Chunk(start, Magics.strip(Snippets.dedent(text)), false));
        }
    }

    private void write(String arguments, Source.Chunk chunk) {
        String name = arguments.replaceFirst("^(-a|--append)\\s+", "");
        String file = name.replaceAll("[\"']|^\\./", "");
        if (file.endsWith(".py")) {
            String module = path.substring(0, path.lastIndexOf('/') + 1) + file;
            if (name.equals(arguments)) {
                written.remove(module);
            }
            written.computeIfAbsent(module, key -> new ArrayList<>()).add(chunk);
        } else {
            foreign = foreign.or(() -> Snippets.language(file.substring(file.lastIndexOf('.') + 1)));
        }
    }

    private Extraction extraction() {
        List<Source> sources = new ArrayList<>();
        if (!cells.isEmpty()) {
            sources.add(new Source(path, Source.Kind.NOTEBOOK, cells));
        }
        written.forEach((module, chunks) -> sources.add(new Source(module, Source.Kind.MODULE, chunks)));
        return new Extraction(sources, foreign);
    }
}
