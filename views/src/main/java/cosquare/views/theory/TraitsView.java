package cosquare.views.theory;

import cosquare.teach.words.Finding;
import cosquare.analysis.theory.Trait;
import cosquare.scene.text.Prose;
import cosquare.views.shell.Controls;
import cosquare.views.tex.ProseView;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The special classes of Section 5, each with a yes or no and its reason, and then the remarks on the form. */
public final class TraitsView extends VBox {
    private final FindingList findings;

    public TraitsView(Consumer<Set<Integer>> onSelect) {
        findings = new FindingList(onSelect);
        getChildren().add(findings);
    }

    /** {@code linked} says that the traits' blocks are those of the form on screen. */
    public void show(List<Trait> traits, List<Finding> remarks, boolean linked) {
        findings.clear();
        for (Trait trait : traits) {
            add(
                    trait.kind().label(),
                    trait.holds() ? "Yes" : "No",
                    trait.holds(),
                    trait.detail(),
                    linked ? Set.copyOf(trait.blocks()) : Set.of());
        }
        remarks.forEach(remark -> add(remark.title(), remark.word(), false, remark.detail(), Set.of()));
    }

    private void add(String title, String word, boolean holds, Prose words, Set<Integer> blocks) {
        Label verdict = Controls.styled(new Label(word), holds ? "holds" : "muted");
        verdict.setMinWidth(USE_PREF_SIZE);
        ProseView detail = Controls.styled(new ProseView(), "muted");
        detail.setProse(words);
        findings.add(
                blocks,
                title + ": " + word + ". " + words.plain(),
                Controls.heading(Controls.paragraph(title), verdict),
                detail);
    }

    public void select(Set<Integer> blocks) {
        findings.select(blocks);
    }
}
