package cosquare.views.answer;

import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Wording;
import cosquare.solve.form.Block;
import cosquare.views.shell.Controls;
import cosquare.views.tex.Hint;
import cosquare.views.tex.TexView;
import cosquare.views.theme.Theme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.layout.FlowPane;

/** A direct sum of blocks, each in its colour. Equal blocks share a power, and a long sum ends in dots. */
public final class FormView extends FlowPane {
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");
    private static final int SHORTEST_POWER = 4;
    private static final int LONGEST_SUM = 12;
    private static final int SHOWN_OF_LONG_SUM = 2;

    private record ShownSummand(Set<Integer> blocks, Formula formula, TexView view) {}

    private final List<ShownSummand> terms = new ArrayList<>();
    private Consumer<Set<Integer>> onSelect = blocks -> {};
    private Set<Integer> selected = Set.of();

    public FormView() {
        getStyleClass().add("form");
        setMinHeight(USE_PREF_SIZE);
    }

    public void setOnSelect(Consumer<Set<Integer>> action) {
        onSelect = action;
    }

    public void show(List<Block> blocks) {
        show(blocks, index -> true);
    }

    /** Shows the blocks whose positions are known, and a question mark for the rest. */
    public void show(List<Block> blocks, IntPredicate known) {
        List<List<Integer>> runs = runs(blocks, known);
        int shown = runs.size() > LONGEST_SUM ? SHOWN_OF_LONG_SUM : runs.size();
        List<Block> all = runs.stream().flatMap(List::stream).map(blocks::get).toList();
        boolean exact = Blocks.isExact(all);
        pseudoClassStateChanged(LONG, runs.size() > 4 && !exact);
        terms.clear();
        getChildren().clear();
        for (List<Integer> run : runs.subList(0, shown)) {
            Block block = blocks.get(run.get(0));
            Formula one = Blocks.block(block, exact);
            Formula formula = run.size() > 1
                    ? Formula.of("(‹1›)^{⊕‹2›}", one, run.size())
                    : !terms.isEmpty() && one instanceof Formula.Prefixed ? Compose.bracketed(one) : one;
            TexView view = Controls.styled(new TexView(formula), "summand", Theme.styleClass(Ink.of(block)));
            Set<Integer> own = new HashSet<>(run);
            view.setOnMouseClicked(event -> onSelect.accept(own.equals(selected) ? Set.of() : own));
            Hint.follow(view, event -> Wording.sentence("term." + term(block)));
            add(view, !exact);
            terms.add(new ShownSummand(own, formula, view));
        }
        if (shown < runs.size()) {
            int rest = runs.subList(shown, runs.size()).stream()
                    .mapToInt(List::size)
                    .sum();
            add(Controls.styled(new TexView(Formula.of("\\text{ }⋯_{\\text{ (‹1› more)}}", rest)), "muted"), false);
        }
        if (all.size() < blocks.size()) {
            add(Controls.styled(new TexView(Formula.of("\\text{ }?")), "muted"), false);
        }
        setAccessibleText(terms.stream().map(term -> term.formula.plain()).collect(Collectors.joining(" ⊕ ")));
        select(selected);
    }

    private static String term(Block block) {
        return (block instanceof Block.Singular ? "singular" : block.kind()) + "-block";
    }

    private void add(TexView summand, boolean rounded) {
        if (rounded || !getChildren().isEmpty()) {
            getChildren().add(new TexView((getChildren().isEmpty() ? Formula.of("≈") : Formula.of("⊕"))));
        }
        summand.shrinkToFit(this);
        getChildren().add(summand);
    }

    private static List<List<Integer>> runs(List<Block> blocks, IntPredicate known) {
        List<List<Integer>> runs = new ArrayList<>();
        for (int start = 0, end; start < blocks.size(); start = end) {
            List<Integer> run = new ArrayList<>();
            for (end = start; end < blocks.size() && blocks.get(end).equals(blocks.get(start)); end++) {
                if (known.test(end)) {
                    run.add(end);
                }
            }
            if (run.size() >= SHORTEST_POWER) {
                runs.add(run);
            } else {
                run.forEach(index -> runs.add(List.of(index)));
            }
        }
        return runs;
    }

    public void select(Set<Integer> blocks) {
        selected = blocks;
        terms.forEach(term -> term.view.pseudoClassStateChanged(SELECTED, !Collections.disjoint(term.blocks, blocks)));
    }
}
