package cosquare.views.theory;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.theory.PairBlock;
import cosquare.analysis.theory.PairForm;
import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Formula;
import cosquare.scene.matrix.MatrixPicture;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Sentence;
import cosquare.solve.form.Block;
import cosquare.teach.words.FormNotation;
import cosquare.views.shell.Controls;
import cosquare.views.tex.FormulaView;
import cosquare.views.tex.ProseView;
import cosquare.views.theme.Appearance;
import cosquare.views.theme.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A canonical pair: the pair of each block, the two canonical matrices, and the R that gives both. */
public final class PairView extends VBox {
    private static final int MOST_LISTED = 24;

    /** A pair made ready to show. Make it off the JavaFX thread. */
    public static final class Content {
        private final PairForm pair;
        private final List<Listing> lines = new ArrayList<>();
        private final List<NamedMatrix.Content> matrices;

        public Content(PairForm pair) {
            this.pair = pair;
            List<MatrixPicture.Band> bands = MatrixPicture.Band.of(
                    pair.blocks().stream().map(PairBlock::block).toList());
            for (PairBlock listed : pair.blocks()) {
                Block block = listed.block();

                if (lines.size() < MOST_LISTED) {
                    Formula named = Formula.of(
                            "‹1›\\text{:} \\quad ‹2›", Blocks.block(block).marked(), FormNotation.pair(listed));
                    lines.add(new Listing(
                            Ink.of(block),
                            FormulaView.prepared(named),
                            FormulaView.prepared(FormNotation.parameters(listed))));
                }
            }
            Relation relation = pair.decomposition().relation();
            matrices = List.of(
                    NamedMatrix.Content.of(pair.first(), bands, Sentence.of(FormNotation.reduced(relation, 0))),
                    NamedMatrix.Content.of(pair.second(), bands, Sentence.of(FormNotation.reduced(relation, 1))),
                    NamedMatrix.Content.of(pair.transform(), List.of(), Sentence.of("$R$, which reduces both")));
        }

        public PairForm pair() {
            return pair;
        }
    }

    private record Listing(Ink ink, Formula formula, Formula parameters) {}

    private final FindingList findings;
    private final Label more = Controls.paragraph("", "muted");
    private final ProseView notation = Controls.styled(new ProseView(), "muted");
    private final List<NamedMatrix> matrices;

    /** {@code wide} sets the matrices side by side. */
    public PairView(Appearance appearance, boolean wide, Consumer<Set<Integer>> onSelect) {
        getStyleClass().add("details");
        findings = new FindingList(onSelect);
        matrices = Stream.generate(() -> new NamedMatrix(appearance)).limit(3).toList();
        Pane both = Controls.styled(wide ? new HBox() : new VBox(), "column");
        for (NamedMatrix matrix : matrices.subList(0, 2)) {
            matrix.setPrefWidth(1);
            HBox.setHgrow(matrix, Priority.ALWAYS);
            both.getChildren().add(matrix);
        }
        getChildren().addAll(findings, more, notation, both, matrices.get(2));
    }

    public void show(Content content) {
        findings.clear();
        for (int index = 0; index < content.lines.size(); index++) {
            Listing line = content.lines.get(index);
            PairBlock listed = content.pair.blocks().get(index);
            findings.add(
                    Set.of(index),
                    FormNotation.pair(listed).plain() + " "
                            + FormNotation.parameters(listed).plain(),
                    formula(line.formula, Theme.styleClass(line.ink)),
                    formula(line.parameters, "muted"));
        }
        int rest = content.pair.blocks().size() - content.lines.size();
        more.setText("And " + rest + " more, which an export lists.");
        Controls.show(more, rest > 0);
        notation.show(FormNotation.legend(content.pair));
        for (int index = 0; index < matrices.size(); index++) {
            matrices.get(index).show(content.matrices.get(index));
        }
    }

    private static FormulaView formula(Formula formula, String style) {
        FormulaView view = Controls.styled(new FormulaView(), style);
        view.show(formula);
        Controls.show(view, !formula.isEmpty());
        return view;
    }

    public void select(Set<Integer> blocks) {
        findings.select(blocks);
        matrices.forEach(matrix -> matrix.select(blocks));
    }
}
