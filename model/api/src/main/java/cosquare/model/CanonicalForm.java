package cosquare.model;

import cosquare.analysis.theory.Phases;
import cosquare.analysis.theory.Traits;
import cosquare.export.data.Report;
import cosquare.export.latex.Latex;
import cosquare.export.latex.Subject;
import cosquare.input.entry.Entries;
import cosquare.solve.form.Diagnostics;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.words.ClassWords;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The canonical form C of a matrix A, with a nonsingular S for which adj(S) A S = C has been checked. */
public final class CanonicalForm {
    private final Entries entries;
    private final Decomposition form;

    CanonicalForm(Entries entries, Decomposition form) {
        this.entries = entries;
        this.form = form;
    }

    /**
     * Whether A is in one of the special classes of Section 5.
     *
     * @param name diagonalizable, hermitian, normal, sectorial or single_block
     * @param detail in words: what follows, such as the inertia, or the condition that fails
     */
    public record Membership(String name, boolean holds, String detail) {}

    public Certainty certainty() {
        return Boundary.twin(Certainty.class, form.certainty());
    }

    /** In the order of the columns of S. */
    public List<CanonicalBlock> blocks() {
        return CanonicalBlock.of(form.blocks(), form.options().digits());
    }

    /** The other candidate of an ambiguous answer; empty if there is none. */
    public List<CanonicalBlock> alternative() {
        Diagnostics diagnostics = form.diagnostics();
        return diagnostics == null
                ? List.of()
                : CanonicalBlock.of(diagnostics.alternative(), form.options().digits());
    }

    /** The rows of S. */
    public List<List<Complex>> transform() {
        return Complex.rows(form.transform(), form.options().digits());
    }

    /** Computed on each call, under *congruence whatever the relation of this form. */
    public List<Membership> classes() {
        return Boundary.cross(() -> ClassWords.classes(Traits.of(entries, form))).stream()
                .map(trait -> new Membership(
                        trait.name(), trait.holds(), trait.detail().plain()))
                .toList();
    }

    /**
     * The canonical angles of a matrix whose values x*Ax lie in a half-plane.
     *
     * @param kind sectorial, quasi_sectorial or semi_sectorial
     * @param radians from the greatest down, with the mean of the first and the last in (−π, π]
     */
    public record PhaseList(String kind, List<Double> radians, double centre, double spread) {}

    /** Computed on each call, under *congruence whatever the relation of this form. Empty if the matrix has no phases. */
    public Optional<PhaseList> phases() {
        return Boundary.cross(() -> Phases.of(Traits.of(entries, form).form().blocks()))
                .map(phases -> new PhaseList(
                        phases.kind().name().toLowerCase(Locale.ROOT),
                        phases.radians(),
                        phases.centre(),
                        phases.spread()));
    }

    /** The form, A, S and C, for a document that loads amsmath. */
    public String latex() {
        return Boundary.cross(() -> Latex.snippet(new Subject.Form(entries, form)));
    }

    /** The direct sum, for people to read: −iΔ₂ ⊕ J₁(0). */
    @Override
    public String toString() {
        return Report.form(form.blocks());
    }
}
