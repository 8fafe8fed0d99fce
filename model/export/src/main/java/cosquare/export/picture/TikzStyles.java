package cosquare.export.picture;

import cosquare.algebra.number.Decimals;
import cosquare.scene.figure.Role;
import cosquare.scene.style.Ink;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names and definitions of the styles that a picture uses: one for each role, and a few for symbols. */
final class TikzStyles {
    private static final List<String> SYMBOLS = List.of(
            "dot/.style={circle, inner sep=0pt, minimum size=#1}",
            "box/.style={rectangle, inner sep=0pt, minimum size=#1}",
            "lozenge/.style={box=#1, rotate=45}",
            "hollow/.style={draw, fill=white}",
            "backed/.style={fill=white, fill opacity=0.85, text opacity=1, inner sep=0.5pt, rounded corners=1pt}",
            "arrow/.style={-stealth}",
            "weight/.style={line width=#1*\\pgflinewidth}",
            "caption/.style={inner sep=0pt, font=#1}");

    private TikzStyles() {}

    /** Some names differ from their roles', since TikZ has keys such as "circle" of its own. */
    static String name(Role role) {
        return switch (role) {
            case CIRCLE -> "unit circle";
            case DISC -> "unit disc";
            case UNIT -> "unit eigenvalue";
            case GRID -> "modulus circle";
            case RANGE -> "numerical range";
            case ANGLE -> "angle arc";
            default -> role.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        };
    }

    static String colour(Ink ink) {
        return "plane" + ink.name().toLowerCase(Locale.ROOT).replace("_", "");
    }

    static String colours(Stream<Ink> inks) {
        return inks.distinct()
                .map(ink -> String.format("\\definecolor{%s}{HTML}{%06X}\n", colour(ink), ink.rgb()))
                .collect(Collectors.joining());
    }

    /** One style on each line, indented. */
    static String definitions(Set<Role> roles) {
        return Stream.concat(roles.stream().map(TikzStyles::definition), SYMBOLS.stream())
                .collect(Collectors.joining(",\n"))
                .indent(2);
    }

    private static String definition(Role role) {
        String width = role.width() == 0 ? "" : ", line width=" + Decimals.fixed(role.width() * Tikz.POINTS, 2) + "pt";
        String dash =
                role.dash() == Role.Dash.SOLID ? "" : role.dash() == Role.Dash.DASHED ? ", dashed" : ", densely dotted";
        return name(role) + "/.style={color=" + colour(role.ink()) + width + dash + "}";
    }
}
