package cosquare.views.explore;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.theory.Ingredient;
import cosquare.analysis.theory.Ingredient.Kind;
import cosquare.input.entry.Entry;
import cosquare.scene.formula.Formula;
import cosquare.scene.matrix.MatrixPicture;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Sentence;
import cosquare.solve.form.Block;
import cosquare.views.answer.FormView;
import cosquare.views.matrix.MatrixView;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Sheet;
import cosquare.views.tex.ProseView;
import cosquare.views.tex.TexView;
import cosquare.views.theme.Appearance;
import cosquare.views.theme.Theme;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A palette of blocks, the list of those chosen, and the canonical matrix that they make. */
public final class BuildSheet extends Sheet {
    private static final int LARGEST_BLOCK = 16;

    /** The user's wishes. */
    public interface Listener {
        void choose(List<Ingredient> summands);

        /** Takes the direct sum as the matrix in hand, as it is or hidden by a congruence. */
        void use(boolean scrambled);
    }

    private final Listener listener;
    private final VBox rows = Controls.styled(new VBox(), "chosen");
    private final FormView form = new FormView();
    private final MatrixView matrix;
    private final Label problem = Controls.paragraph("", "problem");
    private final VBox outcome;
    private final HBox actions;

    public BuildSheet(Appearance appearance, Relation relation, Listener listener, Runnable close) {
        super("Build a form", new HBox(), close);
        this.listener = listener;
        Kind typeOne = relation == Relation.STAR ? Kind.DELTA : Kind.GAMMA;
        FlowPane palette = Controls.styled(
                new FlowPane(
                        offer(typeOne, "Add " + (relation == Relation.STAR ? "a ray" : "a block")),
                        offer(Kind.H, "Add a pair"),
                        offer(Kind.J, "Add a singular block")),
                "palette");
        Button scramble = Controls.styled(
                Controls.button(
                        "Scramble into an exercise",
                        "Hide this form in a matrix with small entries",
                        () -> listener.use(true)),
                "accent");
        scramble.setId("exercise");
        actions = Controls.styled(
                new HBox(
                        scramble,
                        Controls.button(
                                "Use the blocks as they are",
                                "Take the direct sum as the matrix",
                                () -> listener.use(false))),
                "row");
        problem.setId("build-problem");
        form.setId("built-form");
        matrix = new MatrixView(appearance);
        outcome = Controls.styled(new VBox(Controls.heading("The form C"), form, matrix), "result", "column");
        outcome.setMinWidth(0);
        HBox.setHgrow(outcome, Priority.ALWAYS);
        Sentence advice = relation == Relation.STAR
                ? Sentence.of(
                        "A ray points along any nonzero $w$, such as $1+i$ or $e^{i\\pi/3}$. A pair needs $|\\mu| \\ne 1$.")
                : Sentence.of("A pair takes any nonzero $\\mu$, or its reciprocal.");
        VBox choices = Controls.styled(
                new VBox(palette, rows, Controls.styled(new ProseView(advice), "muted"), problem, actions),
                "column",
                "choices");
        scroll.setContent(Controls.styled(new HBox(choices, outcome), "build"));
        rows.getChildren().addAll(new Row(typeOne, 2), new Row(Kind.H, 2));
    }

    private static Formula symbol(Kind kind) {
        return switch (kind) {
            case J -> Formula.of("J_k(0)");
            case GAMMA -> Formula.of("Γ_k");
            case DELTA -> Formula.of("λΔ_k");
            case H -> Formula.of("H_{2m}(μ)");
        };
    }

    private static TexView badge(Kind kind) {
        Ink ink = kind == Kind.J ? Ink.SINGULAR : kind == Kind.H ? Ink.PAIR : Ink.RAY;
        return Controls.styled(new TexView(symbol(kind)), Theme.styleClass(ink));
    }

    private Button offer(Kind kind, String text) {
        Button button = Controls.button(text, text + " to the form", () -> {
            rows.getChildren().add(new Row(kind, kind == Kind.H ? 2 : 1));
            changed();
        });
        button.setId("add-" + kind.name().toLowerCase(Locale.ROOT));
        button.setGraphic(badge(kind));
        button.setContentDisplay(ContentDisplay.TOP);
        return button;
    }

    public List<Ingredient> summands() {
        return rows.getChildren().stream().map(row -> ((Row) row).summand()).toList();
    }

    private void changed() {
        actions.setDisable(true);
        listener.choose(summands());
    }

    public void show(List<Block> blocks, MatrixPicture picture) {
        form.show(blocks);
        matrix.show(picture);
        showProblem("");
    }

    /** An empty text says that all is well. */
    public void showProblem(String text) {
        problem.setText(text);
        Controls.show(problem, !text.isEmpty());
        Controls.setStale(outcome, !text.isEmpty());
        actions.setDisable(!text.isEmpty());
    }

    private final class Row extends HBox {
        private final Kind kind;
        private final Spinner<Integer> size;
        private final TextField parameter = new TextField();

        Row(Kind kind, int initialSize) {
            this.kind = kind;
            getStyleClass().add("row");
            int step = kind == Kind.H ? 2 : 1;
            size = new Spinner<>(step, LARGEST_BLOCK, initialSize, step);
            size.setAccessibleText("The number of rows");
            size.valueProperty().addListener((property, before, after) -> changed());
            parameter.setText(kind == Kind.H ? "1+i" : "-i");
            parameter.setPrefColumnCount(8);
            parameter.setAccessibleText(kind == Kind.H ? "The parameter mu" : "The direction of the ray");
            parameter.textProperty().addListener((property, before, after) -> changed());
            getChildren()
                    .addAll(
                            Controls.styled(new HBox(badge(kind)), "kind"),
                            Controls.styled(new Label("rows"), "muted"),
                            size);
            if (kind.hasParameter()) {
                getChildren()
                        .addAll(
                                Controls.spacer(),
                                new TexView((kind == Kind.H ? Formula.of("μ =") : Formula.of("w ="))),
                                parameter);
            } else {
                getChildren().add(Controls.spacer());
            }
            getChildren().add(Controls.styled(Controls.iconButton("close", "Remove this block", this::remove), "flat"));
        }

        private void remove() {
            rows.getChildren().remove(this);
            changed();
        }

        Ingredient summand() {
            return new Ingredient(
                    kind, size.getValue(), kind.hasParameter() ? Entry.of(parameter.getText()) : Entry.ZERO);
        }
    }
}
