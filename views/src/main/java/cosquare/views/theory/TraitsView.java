package cosquare.views.theory;

import cosquare.teach.words.Finding;
import cosquare.views.shell.Controls;
import cosquare.views.tex.ProseView;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The special classes of Section 5, each with a yes or no and its reason, and then the remarks on the form. */
public final class TraitsView extends VBox {
    private final FindingList findings;

    public TraitsView(Consumer<Set<Integer>> onSelect) {
        findings = new FindingList(onSelect);
        getChildren().add(findings);
    }

    /** {@code linked} says that the findings' blocks are those of the form on screen. */
    public void show(List<Finding> classes, List<Finding> remarks, boolean linked) {
        findings.clear();
        Stream.concat(classes.stream(), remarks.stream()).forEach(finding -> add(finding, linked));
    }

    private void add(Finding finding, boolean linked) {
        Label verdict = Controls.styled(new Label(finding.verdict()), finding.holds() ? "holds" : "muted");
        verdict.setMinWidth(USE_PREF_SIZE);
        ProseView detail = Controls.styled(new ProseView(), "muted");
        detail.show(finding.detail());
        findings.add(
                linked ? Set.copyOf(finding.blocks()) : Set.of(),
                finding.title() + ": " + finding.verdict() + ". "
                        + finding.detail().plain(),
                Controls.heading(Controls.paragraph(finding.title()), verdict),
                detail);
    }

    public void select(Set<Integer> blocks) {
        findings.select(blocks);
    }
}
