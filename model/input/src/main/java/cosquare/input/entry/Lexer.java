package cosquare.input.entry;

import cosquare.algebra.work.Refusal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts an entry into tokens, and reduces the notations of LaTeX, Unicode and other systems to one. */
final class Lexer {
    enum Kind {
        NUMBER,
        WORD,
        SYMBOL,
        END
    }

    /** {@code spaced} tells whether white space came before. */
    record Token(Kind kind, String text, boolean spaced) {}

    private record Rewrite(Pattern pattern, String replacement) {
        Rewrite(String pattern, String replacement) {
            this(Pattern.compile(pattern), replacement);
        }
    }

    private static final String ARGUMENT = "\\s*(\\{[^{}]*+\\}|\\\\[a-zA-Z]++|\\w)";
    private static final List<Rewrite> LATEX = List.of(
            new Rewrite("\\\\(?:[hv]?phantom|hspace\\*?|(?:text|cell)?color)\\s*\\{[^{}]*+\\}", " "),
            new Rewrite("\\{,\\}|\\{\\.\\}", "."),
            new Rewrite("(?<=\\d)\\\\,(?=\\d{3})", ""),
            new Rewrite(
                    "\\\\(?:left|right|[bB]igg?[lr]?|displaystyle|textstyle|scriptstyle|q?quad|hfill|boxed|[hH]uge|[lL]arge|LARGE|small)(?![a-zA-Z])",
                    ""),
            new Rewrite("\\\\[,;:! ()]|[~$]", " "),
            new Rewrite(
                    "\\\\(?:math(?:rm|it|bf|sf|tt)|text(?:rm|it|bf)?|operatorname|mbox)\\s*\\{\\s*([a-zA-Z]+)\\s*\\}",
                    " $1 "),
            new Rewrite(
                    "\\\\(?:math(?:rm|it|bf|sf|tt)|text(?:rm|it|bf)?|boldsymbol|bm|mbox|num|rm|bf)(?![a-zA-Z])", ""),
            new Rewrite("\\^\\s*(?:\\\\circ|\\{\\s*\\\\circ\\s*\\})|\\\\degree", "°"),
            new Rewrite("\\\\(?:[dtcs]|nice)frac", "\\\\frac"),
            new Rewrite("\\\\frac\\s*(\\w)", "\\\\frac{$1}"),
            new Rewrite("\\\\frac" + ARGUMENT + "\\s*(\\w)", "\\\\frac$1{$2}"),
            new Rewrite("\\\\sqrt\\s*(\\w)", "\\\\sqrt{$1}"),
            new Rewrite("\\\\sqrt\\s*\\[", "\\\\radical["),
            new Rewrite("\\\\(?:cdot|times|ast)(?![a-zA-Z])", "*"),
            new Rewrite("\\\\div(?![a-zA-Z])", "/"),
            new Rewrite("\\\\[lr]?vert(?![a-zA-Z])", "|"),
            new Rewrite("(?<=\\p{L})\\s++(?=_)", ""),
            new Rewrite("\\\\angle", "∠"),
            new Rewrite("\\\\(?:dagger|star)(?![a-zA-Z])", "*"),
            new Rewrite("\\\\(bar|overline)\\s*\\{(\\\\?[a-zA-Z]++)\\}(_(?:\\w|\\{\\w++\\}))", "\\\\$1{$2$3}"),
            new Rewrite("\\\\([{}])", "$1"));
    private static final List<Rewrite> CODE = List.of(
            new Rewrite("\\b(?:np|numpy|c?math|sp|sym|sympy|mp|mpmath|Base)\\.(?=[a-zA-Z])|%(?=i|pi|e)", ""),
            new Rewrite("\\b((?i:float|complexf?|int))(?:8|16|32|64|128|256)\\(", "$1("),
            new Rewrite("(?<![\\w.])E\\(([1-9]\\d*+)\\)", "exp(2*pi*i/$1)"),
            new Rewrite("\\b[lL]og10(?=[(\\[])", "logten"),
            new Rewrite("\\b[lL]og2(?=[(\\[])", "logtwo"),
            new Rewrite("\\bS(\\(-?\\d+\\))", "$1"),
            new Rewrite("\\(['\"]([^'\"]*+)['\"]\\)", "($1)"),
            new Rewrite("(?<=[\\d.])`{1,2}[\\d.]*", ""),
            new Rewrite("(?<=[\\d.])\\*\\^", "e"),
            new Rewrite("(?<=[\\d.]) E(?=-?\\d)", "e"));
    /** Whether any of the rewrites of code could apply. */
    private static final Pattern MAY_BE_CODE = Pattern.compile("[`%'\"S]|[a-zA-Z]\\.|\\d[(\\[]|\\*\\^| E|E\\(");
    // Fortran writes 1.0D+03 and Julia 1.0f3.
    private static final Pattern NUMBER =
            Pattern.compile("(?:\\d++\\.\\d*+|\\.\\d++)(?:[eEdDf][+-]?\\d++)?|\\d++(?:[eE][+-]?\\d++)?");
    /** _1, _n, _{1,2}, or bare digits. */
    private static final Pattern SUBSCRIPT =
            Pattern.compile("_(?:\\d++|[a-zA-Z]|\\{[a-zA-Z\\d, ]{1,12}+\\})|\\d++(?![.\\d])");
    /** Mathematica's \[Lambda] is λ, and \[CapitalLambda] is Λ. Digits after it are a subscript. */
    private static final Pattern NAMED_CHARACTER = Pattern.compile("\\\\\\[(?:Curly|(Capital))?(\\w++)\\](\\d*+)");

    private static final Pattern LOWERED = Pattern.compile("[₀-₉]++");
    /** A letter under a combining bar, with any subscript. */
    private static final Pattern BARRED = Pattern.compile("(\\p{L})[\\u0304\\u0305]([₀-₉]*+)");

    private static final Pattern SUPERSCRIPT = Pattern.compile("[⁰¹²³⁴-⁹⁺⁻ⁱ]+");
    private static final Pattern VULGAR = Pattern.compile("(\\d*+)([¼-¾⅐-⅞])");
    private static final Map<Character, Character> SYMBOLS =
            Map.of('×', '*', '·', '*', '⋅', '*', '∗', '*', '∙', '*', '÷', '/', '⁄', '/', '∕', '/');

    private Lexer() {}

    static List<Token> tokens(String entry) {
        String text = plain(entry);
        List<Token> tokens = new ArrayList<>();
        Matcher number = NUMBER.matcher(text);
        for (int at = 0; at < text.length(); ) {
            char c = text.charAt(at);
            boolean spaced = at > 0 && Character.isWhitespace(text.charAt(at - 1));
            int end = at + 1;
            if (c >= '.' && c <= '9' && number.region(at, text.length()).lookingAt()) {
                end = number.end();
                tokens.add(new Token(Kind.NUMBER, number.group(), spaced));
            } else if (Words.isLatin(c) || c == '\\') {
                while (end < text.length() && Words.isLatin(text.charAt(end))) {
                    end++;
                }
                addWords(text.substring(at, end), spaced, tokens);
                end = subscripted(text, end, tokens);
            } else if (c == 'π' || (c > 127 && Words.letter(String.valueOf(c)) != null)) {
                tokens.add(new Token(Kind.WORD, String.valueOf(c), spaced));
                end = subscripted(text, end, tokens);
            } else if (text.startsWith("**", at) || text.startsWith("//", at)) {
                end++;
                tokens.add(new Token(Kind.SYMBOL, c == '*' ? "^" : "/", spaced));
            } else if ("+-*/^()[]{}|,√∛∜∠°".indexOf(c) >= 0) {
                tokens.add(new Token(Kind.SYMBOL, String.valueOf(c), spaced));
            } else if (!Character.isWhitespace(c)) {
                throw unexpected(text.codePointAt(at));
            }
            at = end;
        }
        tokens.add(new Token(Kind.END, "", false));
        return tokens;
    }

    /** Joins a subscript to the letter that was just read, and gives its end. Bare digits follow no constant: 3+j4. */
    private static int subscripted(String text, int at, List<Token> tokens) {
        if (at == text.length() || (text.charAt(at) != '_' && !Character.isDigit(text.charAt(at)))) {
            return at;
        }
        Token last = tokens.get(tokens.size() - 1);
        Matcher subscript = SUBSCRIPT.matcher(text).region(at, text.length());
        if (!subscript.lookingAt() || (text.charAt(at) != '_' && Words.constant(last.text()) != null)) {
            return at;
        }
        String letter = Words.letter(last.text() + "_" + subscript.group().replaceAll("[_{}, ]", ""));
        if (letter == null) {
            return at;
        }
        tokens.set(tokens.size() - 1, new Token(Kind.WORD, letter, last.spaced()));
        return subscript.end();
    }

    private static void addWords(String run, boolean spaced, List<Token> tokens) {
        if (run.equals("\\frac") || run.equals("\\radical")) {
            tokens.add(new Token(Kind.SYMBOL, run, spaced));
            return;
        }
        boolean command = run.startsWith("\\");
        List<String> words = Words.split(command ? run.substring(1) : run);
        if (command && words.size() != 1) {
            throw new Refusal("the LaTeX command " + Entry.abridged(run) + " is not supported");
        }
        for (int k = 0; k < words.size(); k++) {
            tokens.add(new Token(Kind.WORD, words.get(k), spaced && k == 0));
        }
    }

    private static Refusal unexpected(int c) {
        if (c == '∞') {
            return new Refusal("∞ is not a finite number");
        }
        String shown =
                Character.isISOControl(c) ? String.format(Locale.ROOT, "U+%04X", c) : "“" + Character.toString(c) + "”";
        return new Refusal("the character " + shown + " is not expected here");
    }

    private static String plain(String entry) {
        if (Entry.isArithmetic(entry)) {
            return Repeating.asFractions(entry);
        }
        String text = Repeating.asFractions(
                entry.chars().allMatch(c -> c < 128) ? entry : withoutUnicode(Repeating.withCommands(entry)));
        if (text.indexOf('\\') >= 0 || text.indexOf('$') >= 0 || text.indexOf('~') >= 0 || text.contains("{,}")) {
            text = rewritten(NAMED_CHARACTER.matcher(text).replaceAll(Lexer::namedCharacter), LATEX);
        }
        return MAY_BE_CODE.matcher(text).find() ? rewritten(text, CODE) : text;
    }

    private static String namedCharacter(MatchResult name) {
        return " " + (name.group(1) != null ? name.group(2) : name.group(2).toLowerCase(Locale.ROOT))
                + (name.group(3).isEmpty() ? " " : name.group(3));
    }

    private static String rewritten(String text, List<Rewrite> rewrites) {
        String result = text;
        for (Rewrite rewrite : rewrites) {
            result = rewrite.pattern().matcher(result).replaceAll(rewrite.replacement());
        }
        return result;
    }

    private static String withoutUnicode(String entry) {
        String text = SUPERSCRIPT.matcher(entry).replaceAll("^($0)");
        text = VULGAR.matcher(text).replaceAll(m -> m.group(1).isEmpty() ? "($2)" : "($1+$2)");
        text = BARRED.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll(" conj($1$2)");
        // Normalizing alone would turn 10₂ into 102.
        text = LOWERED.matcher(text)
                .replaceAll("_{$0}")
                .replace('º', '°')
                .replace('˚', '°')
                .replace("†", "^*");
        StringBuilder plain = new StringBuilder();
        for (char c : Normalizer.normalize(text, Normalizer.Form.NFKC).toCharArray()) {
            if (c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION) {
                plain.append('-');
            } else if (Character.getType(c) != Character.FORMAT) {
                plain.append(SYMBOLS.getOrDefault(c, c));
            }
        }
        return plain.toString();
    }
}
