package cosquare.views.theory;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.analysis.theory.Comparison;
import cosquare.scene.formula.Formula;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Sentence;
import cosquare.solve.form.Certainty;
import cosquare.teach.chart.Overlay;
import cosquare.teach.words.ComparisonWords;
import cosquare.teach.words.FormNotation;
import cosquare.views.answer.FormView;
import cosquare.views.derivation.QuestionView;
import cosquare.views.plane.PlanePane;
import cosquare.views.shell.Controls;
import cosquare.views.tex.ProseView;
import cosquare.views.theme.Appearance;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A comparison: the verdict with its reason and both forms, and both matrices on one plane. */
public final class ComparisonView extends VBox {
    /** A comparison made ready to show. Make it off the JavaFX thread. */
    public static final class Content {
        private final Comparison comparison;
        private final Overlay overlay;
        private final NamedMatrix.@Nullable Content transform;

        public Content(Comparison comparison) {
            this.comparison = comparison;
            this.overlay = new Overlay(comparison);
            Matrix s = comparison.transform();
            Sentence words = Sentence.of(
                    "$S$ with $‹1› = B$",
                    FormNotation.congruence(comparison.first().relation()));
            transform = s == null ? null : NamedMatrix.Content.of(s, List.of(), words);
        }
    }

    private final Appearance appearance;
    private final PlanePane pane;
    private final ProseView verdict = Controls.styled(new ProseView(), "verdict");
    private final ProseView reason = Controls.styled(new ProseView(), "explanation");
    private final ProseView real = Controls.styled(new ProseView(), "explanation");
    private final Label doubt = Controls.paragraph(
            "The data are rounded, and a decision was close. The verdict could be wrong.", "callout");
    private final FormView first = new FormView();
    private final FormView second = new FormView();
    private final NamedMatrix transform;
    private final VBox findings = Controls.styled(new VBox(), "details");
    private final QuestionView question;
    private @Nullable Overlay overlay;
    private Set<Integer> selected = Set.of();
    private int blocks;

    /** Whether the class has yet to guess. */
    private boolean concealed;

    public ComparisonView(Appearance appearance) {
        this.appearance = appearance;
        getStyleClass().add("details");
        transform = new NamedMatrix(appearance);
        pane = new PlanePane(appearance);
        pane.addStrip(Controls.styled(
                new FlowPane(
                        new ProseView(Sentence.of("Those are the marks of $A$. For $B$:")),
                        PlanePane.key("cross", Ink.ASIDE, Sentence.words("any point")),
                        PlanePane.key("dashed-ray", Ink.ASIDE, Sentence.words("ray"))),
                "legend"));
        pane.plane().setOnSelect(this::select);
        pane.plane().setOnCycle(this::cycle);
        first.setOnSelect(this::select);
        second.setOnSelect(own -> select(overlay == null ? Set.of() : overlay.fromSecond(own)));
        appearance.radians().addListener((property, before, after) -> select(selected));
        verdict.setId("verdict");
        reason.setId("reason");
        real.setId("real-verdict");
        first.setId("first-form");
        second.setId("second-form");
        transform.setId("congruence");
        question = new QuestionView(appearance);
        getChildren().addAll(question, findings);
        findings.getChildren().addAll(verdict, doubt, reason, real, title("A"), first, title("B"), second, transform);
    }

    private static Node title(String matrix) {
        return Controls.styled(
                new ProseView(Sentence.of("Canonical form of ‹1›", new Formula.Letter(matrix))), "minor-heading");
    }

    /** The plane with its heading and legend, to be placed beside this view. */
    public PlanePane plane() {
        return pane;
    }

    public void show(Content content) {
        Comparison comparison = content.comparison;
        Relation relation = comparison.first().relation();
        Comparison.Difference difference = comparison.difference();
        boolean ambiguous = comparison.certainty() == Certainty.AMBIGUOUS;
        String verb =
                ambiguous ? (difference == null ? "seem " : "seem not ") : difference == null ? "are " : "are not ";
        verdict.show(Sentence.of("$A$ and $B$ ‹1›congruent", verb + (relation == Relation.STAR ? "*" : "")));
        reason.show(ComparisonWords.reason(comparison)
                .orElse(Sentence.words("Their canonical forms have the same blocks.")));
        Controls.show(doubt, ambiguous);
        Controls.show(real, comparison.real() != null);
        ComparisonWords.overTheReals(comparison).ifPresent(words -> real.show(words));
        first.show(comparison.first().blocks());
        second.show(comparison.second().blocks());
        Controls.show(transform, content.transform != null);
        if (content.transform != null) {
            transform.show(content.transform);
        }
        overlay = content.overlay;
        blocks = comparison.first().blocks().size()
                + comparison.second().blocks().size();
        pane.describe(relation, false);
        pane.setTitle(Sentence.of(
                "Spectra of both [[‹1›|cosquare]]", relation == Relation.STAR ? "*cosquares" : "cosquares"));
        pane.plane().setExtent(overlay.points());
        select(Set.of());
    }

    public QuestionView question() {
        return question;
    }

    /** Leaves only the plane, with nothing lit, or brings the verdict back. */
    public void conceal(boolean now) {
        concealed = now;
        Controls.show(findings, !now);
        select(Set.of());
    }

    private void cycle(int direction) {
        if (blocks > 0) {
            int from = selected.stream().max(Integer::compare).orElse(direction > 0 ? -1 : 0);
            select(Set.of(Math.floorMod(from + direction, blocks)));
        }
    }

    /** With nothing chosen, the view goes back to pointing at the difference. */
    private void select(Set<Integer> chosen) {
        if (overlay != null) {
            selected = chosen.isEmpty() && !concealed ? overlay.differing() : chosen;
            first.select(selected);
            second.select(overlay.inSecond(selected));
            pane.plane().show(overlay.figure(selected, !appearance.radians().get()));
        }
    }
}
