package microcosm.report.page;

import org.apache.commons.text.StringEscapeUtils;

/** The one way by which text enters a page. */
final class Html {
    private Html() {}

    static String escape(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }

    static String element(String tag, String text) {
        return element(tag, "", text);
    }

    static String element(String tag, String attributes, String text) {
        return "<" + tag + attributes + ">" + escape(text) + "</" + tag + ">";
    }

    static String caption(String kind, int number, String text) {
        return element("b", kind + " " + number + ".") + " " + escape(text);
    }
}
