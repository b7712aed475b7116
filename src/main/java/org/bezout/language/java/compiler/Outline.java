package org.bezout.language.java.compiler;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** What a source declares and mentions, as far as the parser could make out. */
final class Outline {
    /** A method, and the line on which it is declared. */
    private record Declaration(String name, int line) {}

    final String packageName;
    final List<String> topLevelTypes = new ArrayList<>();
    final Set<String> mentioned = new HashSet<>();
    final Set<String> declaredNames = new LinkedHashSet<>();
    final Map<Source.Span, String> imports = new LinkedHashMap<>();

    private final Map<Source.Span, Set<String>> finals = new LinkedHashMap<>();
    private final Set<String> caseLabels = new HashSet<>();

    private final List<Declaration> methods = new ArrayList<>();
    private final CompilationUnitTree file;
    private final SourcePositions positions;
    private final String text;

    Outline(Source source, CompilationUnitTree file, SourcePositions positions) {
        this.file = file;
        this.positions = positions;
        text = source.getCharContent(true);
        packageName = file.getPackageName() == null ? "" : file.getPackageName().toString();
        for (Tree declaration : file.getTypeDecls()) {
            if (declaration instanceof ClassTree type) {
                topLevelTypes.add(type.getSimpleName().toString());
            }
        }
        new Reader().scan(file, null);
        declaredNames.removeIf(name -> name.isEmpty() || name.startsWith("<") || name.equals("Source"));
    }

    /** Whether the parser made up a class for methods that stand alone, as it does from Java 25. */
    boolean hasImplicitClass() {
        return topLevelTypes.equals(List.of("Source")) && !text.contains(" Source");
    }

    /** The word {@code final} on a script's numbers, which the compiler would copy to wherever they are used. */
    List<Source.Span> finals() {
        return finals.entrySet().stream()
                .filter(word -> Collections.disjoint(word.getValue(), caseLabels))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The line that declares the method whose code starts at the given line. */
    int declarationLine(String name, int firstLineOfCode) {
        int best = 0;
        for (Declaration method : methods) {
            if (method.name().equals(name) && method.line() <= firstLineOfCode) {
                best = Math.max(best, method.line());
            }
        }
        return best == 0 ? firstLineOfCode : best;
    }

    private Source.Span span(Tree tree) {
        return new Source.Span(
                (int) positions.getStartPosition(file, tree), (int) positions.getEndPosition(file, tree));
    }

    private void noteFinals(List<? extends Tree> declarations) {
        for (Tree declaration : declarations) {
            if (declaration instanceof VariableTree variable
                    && variable.getInitializer() != null
                    && (variable.getType() == null || variable.getType() instanceof PrimitiveTypeTree)
                    && variable.getModifiers().getFlags().contains(Modifier.FINAL)) {
                Source.Span modifiers = span(variable.getModifiers());
                int at = text.indexOf("final", modifiers.start());
                if (at >= 0 && at < modifiers.end()) {
                    finals.computeIfAbsent(new Source.Span(at, at + "final".length()), word -> new HashSet<>())
                            .add(variable.getName().toString());
                }
            }
        }
    }

    private final class Reader extends TreeScanner<@Nullable Void, @Nullable Void> {
        @Override
        public @Nullable Void visitImport(ImportTree tree, @Nullable Void unused) {
            imports.put(span(tree), String.valueOf(tree.getQualifiedIdentifier()));
            return super.visitImport(tree, null);
        }

        @Override
        public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
            declaredNames.add(tree.getSimpleName().toString());
            for (Tree member : tree.getMembers()) {
                if (member instanceof MethodTree method
                        && method.getName().contentEquals("main")
                        && method.getBody() != null) {
                    noteFinals(tree.getMembers());
                    noteFinals(method.getBody().getStatements());
                }
            }
            return super.visitClass(tree, null);
        }

        @Override
        public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
            String name = tree.getName().toString();
            long start = span(tree.getReturnType() == null ? tree : tree.getReturnType())
                    .start();
            declaredNames.add(name);
            methods.add(new Declaration(name, (int) file.getLineMap().getLineNumber(Math.max(0, start))));
            return super.visitMethod(tree, null);
        }

        @Override
        public @Nullable Void visitCase(CaseTree tree, @Nullable Void unused) {
            tree.getExpressions().forEach(label -> caseLabels.add(label.toString()));
            return super.visitCase(tree, null);
        }

        @Override
        public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
            mentioned.add(tree.getName().toString());
            return null;
        }

        @Override
        public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
            mentioned.add(tree.getIdentifier().toString());
            return super.visitMemberSelect(tree, null);
        }
    }
}
