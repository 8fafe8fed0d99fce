package cosquare.teach.chart;

import cosquare.analysis.explore.Contact;

import cosquare.scene.formula.Tex;
import cosquare.solve.form.Block;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The labels (TeX), hints and caption (prose) of the turning curves. Each speaks only of blocks that the form has. */
final class TurningChart {
    static final String TITLE = "\\text{eigenvalues of }\\operatorname{Im}(e^{-i\\varphi}A)";

    private static final int LISTED = 3;
    private static final int LONGEST_FACTOR = 26;
    private static final List<String> UNITS = List.of("", "i", "-", "-i");

    private final List<Block> blocks;
    private final List<Contact> contacts;
    private final boolean degrees;

    TurningChart(List<Block> blocks, List<Contact> contacts, boolean degrees) {
        this.blocks = blocks;
        this.contacts = contacts;
        this.degrees = degrees;
    }

    /** How many curves lie on zero. */
    static int flat(List<Block> blocks) {
        return (int) blocks.stream()
                .filter(block -> block instanceof Block.Singular && block.size() % 2 == 1)
                .count();
    }

    String label(Contact contact) {
        return contact.orders().stream()
                        .limit(LISTED)
                        .map(row -> block((Block.Ray) blocks.get(row.blocks().get(0)))
                                + (row.multiplicity() == 1 ? "" : "\\,(\\times " + row.multiplicity() + ")"))
                        .collect(Collectors.joining(",\\ "))
                + (contact.orders().size() > LISTED ? ",\\ldots" : "");
    }

    /** A long or rounded coefficient is written with the ray's angle θ, as on the plane. */
    private static String block(Block.Ray ray) {
        if (Tex.isExact(ray.coefficient())
                && Tex.coefficient(Tex.value(ray.coefficient())).length() <= LONGEST_FACTOR) {
            return Tex.block(ray);
        }
        String symbol = ray.asGamma() ? UNITS.get((ray.size() - 1) % 4) + "e^{i\\theta}\\Gamma" : "e^{i\\theta}\\Delta";
        return symbol + "_{" + ray.size() + "}";
    }

    String hint(Contact contact) {
        return "The ray at $" + Tex.angle(contact.direction(), degrees) + "$: "
                + behaviour(contact, "fall", "below")
                + (contact.opposed() ? " The ring is the contact of the opposite ray, half a turn from it." : "");
    }

    String oppositeHint(Contact contact) {
        return "Half a turn from the ray at $" + Tex.angle(contact.direction(), degrees) + "$: "
                + behaviour(contact, "rise", "above");
    }

    private static String behaviour(Contact contact, String verb, String side) {
        return contact.orders().stream()
                        .limit(LISTED)
                        .map(row -> {
                            boolean one = row.multiplicity() == 1;
                            return (one ? "a curve " : row.multiplicity() + " curves ")
                                    + (row.order() % 2 == 1
                                            ? verb + (one ? "s" : "") + " through zero"
                                            : (one ? "touches" : "touch") + " zero from " + side)
                                    + " to order " + row.order();
                        })
                        .collect(Collectors.joining(", and "))
                + (contact.orders().size() > LISTED ? ", among others." : ".");
    }

    /** {@code unresolved} tells that a curve which is not zero cannot be told from it. */
    String caption(boolean logarithmic, boolean unresolved) {
        return Stream.of(
                        contacts.isEmpty() ? noRays() : rays(),
                        contacts.stream().anyMatch(Contact::opposed) ? "Opposite rays share ringed dots." : "",
                        contacts.isEmpty() ? "" : idle(),
                        contacts.isEmpty() || flat(blocks) == 0 ? "" : "An odd singular block lies on zero.",
                        logarithmic ? "Far from zero the scale is logarithmic." : "",
                        unresolved ? "Some values are too small to tell from zero." : "")
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private String rays() {
        boolean odd = blocks.stream().anyMatch(block -> block instanceof Block.Ray && block.size() % 2 == 1);
        boolean even = blocks.stream().anyMatch(block -> block instanceof Block.Ray && block.size() % 2 == 0);
        String start = "At " + (contacts.size() == 1 ? "the" : "each") + " ray $\\theta$ (filled dot) a curve ";
        String later = " Half a turn later (hollow) it ";
        if (odd && even) {
            return start + "falls through zero (odd order) or touches it from below (even)." + later
                    + "does the opposite.";
        }
        return odd
                ? start + "falls through zero, as the order is odd." + later + "rises."
                : start + "touches zero from below, as the order is even." + later + "touches from above.";
    }

    private String noRays() {
        if (flat(blocks) == 0) {
            return "There are no rays, and no curve reaches zero.";
        }
        return blocks.stream().allMatch(block -> block.size() == 1)
                ? "The matrix is zero, and so is every curve."
                : "There are no rays. Each odd singular block keeps one curve on zero, and no other curve reaches it.";
    }

    /** The blocks that bring no curve to zero. */
    private String idle() {
        boolean pairs = blocks.stream().anyMatch(Block.Pair.class::isInstance);
        boolean even = blocks.stream().anyMatch(block -> block instanceof Block.Singular && block.size() % 2 == 0);
        if (pairs) {
            return even ? "Pairs and even singular blocks add no zero." : "A pair adds no zero.";
        }
        return even ? "An even singular block adds no zero." : "";
    }
}
