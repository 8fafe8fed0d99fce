package cosquare.views.theory;

import cosquare.model.internal.theory.Trait;
import cosquare.views.shell.Controls;
import cosquare.views.tex.ProseView;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The special classes of Section 5, each with a yes or no and its reason. */
public final class TraitsView extends VBox {
    private final Findings findings;

    public TraitsView(Consumer<Set<Integer>> onSelect) {
        findings = new Findings(onSelect);
        getChildren().add(findings);
    }

    /** {@code linked} says that the traits' blocks are those of the form on screen. */
    public void show(List<Trait> traits, boolean linked) {
        findings.clear();
        for (Trait trait : traits) {
            String word = trait.holds() ? "Yes" : "No";
            Label verdict = Controls.styled(new Label(word), trait.holds() ? "holds" : "muted");
            verdict.setMinWidth(USE_PREF_SIZE);
            ProseView detail = Controls.styled(new ProseView(), "muted");
            detail.setProse(trait.detail());
            findings.add(
                    linked ? Set.copyOf(trait.blocks()) : Set.of(),
                    trait.kind().label() + ": " + word + ". " + trait.detail().plain(),
                    Controls.heading(Controls.paragraph(trait.kind().label()), verdict),
                    detail);
        }
    }

    public void select(Set<Integer> blocks) {
        findings.select(blocks);
    }
}
