package dev.estoc.benches;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** A Markdown table, and the wording of its cells. */
final class Markdown {
    private final StringBuilder text = new StringBuilder();

    Markdown(List<String> titles) {
        add(titles);
        text.append("|---".repeat(titles.size())).append("|\n");
    }

    static String verdict(boolean met) {
        return met ? "yes" : "**no**";
    }

    /** Three significant digits. */
    static String digits(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }

    void add(List<String> cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
