package cosquare.input.dialect;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Brackets;
import cosquare.input.entry.Entries;
import cosquare.input.table.CellTable;
import cosquare.input.table.Notes;
import java.util.List;
import java.util.regex.Pattern;

/** Decimal commas and separators of thousands, decided for a whole table at once. */
final class Commas {
    private static final Pattern BETWEEN_DIGITS = Pattern.compile("(?<=\\d),(?=\\d)");
    /** A number with separators of thousands, such as 1,234.5 or 1 234,5. */
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}+([,.' ])\\d{3}(?:\\1\\d{3}){0,9}+(?:(?!\\1)[.,]\\d++)?");
    /** 1,234, whose comma may mark decimals or thousands. */
    private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}+,\\d{3}");

    private Commas() {}

    /** @param semicolons whether semicolons part the cells, which spreadsheets do where the comma is the decimal mark */
    static CellTable resolved(CellTable table, boolean semicolons, Notes notes) {
        Entries.BadEntry doubt = null;
        boolean decimalComma = false;
        boolean decimalPoint = false;
        boolean grouped = false;
        for (int r = 0; r < table.rows().size(); r++) {
            List<String> row = table.rows().get(r);
            for (int c = 0; c < row.size(); c++) {
                String cell = row.get(c);
                if (!mayBeGrouped(cell) || !GROUPED.matcher(cell).matches()) {
                    decimalComma |= hasDecimalComma(cell);
                    decimalPoint |= cell.indexOf('.') >= 0;
                } else if (EITHER.matcher(cell).matches()) {
                    doubt = doubt != null
                            ? doubt
                            : Entries.BadEntry.twoReadings(r, c, cell.replace(',', '.'), cell.replace(",", ""));
                } else {
                    int comma = cell.lastIndexOf(',');
                    boolean commaGroups = comma != cell.indexOf(',') || (comma >= 0 && comma < cell.indexOf('.'));
                    decimalPoint |= commaGroups;
                    decimalComma |= comma >= 0 && !commaGroups;
                    grouped |= commaGroups || cell.contains(" ") || cell.contains("'");
                }
            }
        }
        if (doubt != null && decimalComma == decimalPoint && (decimalComma || !semicolons)) {
            throw new Refusal(doubt.message());
        }
        boolean comma = decimalComma || (doubt != null && !decimalPoint);
        if (!comma && !grouped && doubt == null) {
            return table;
        }
        if (comma) {
            notes.add("Read commas as decimal marks.");
        }
        boolean mixed = comma && decimalPoint;
        return table.rewritten(cell -> plain(cell, comma, mixed, notes));
    }

    /** False for most numbers, which saves a large table the pattern. */
    private static boolean mayBeGrouped(String cell) {
        return cell.length() <= 60
                && (cell.indexOf('.') != cell.lastIndexOf('.')
                        || cell.indexOf(',') >= 0
                        || cell.indexOf(' ') >= 0
                        || cell.indexOf('\'') >= 0);
    }

    /** A comma in brackets parts two arguments, or the halves of a complex number. */
    private static boolean hasDecimalComma(String cell) {
        return cell.indexOf(',') >= 0
                && BETWEEN_DIGITS.matcher(cell).find()
                && Brackets.split(cell, ",").size() > 1;
    }

    private static String plain(String cell, boolean comma, boolean mixed, Notes notes) {
        String plain = cell;
        if (cell.length() <= 60 && GROUPED.matcher(cell).matches() && !(mixed && cell.matches("[^.,]*\\.\\d{3}"))) {
            plain = cell.replaceAll(comma ? "[.' ]" : "[,' ]", "");
            if (!plain.equals(cell)) {
                notes.add(
                        comma
                                ? "Took points and spaces inside numbers as separators of thousands."
                                : "Took commas and spaces inside numbers as separators of thousands.");
            }
        }
        return comma ? BETWEEN_DIGITS.matcher(plain).replaceAll(".") : plain;
    }
}
