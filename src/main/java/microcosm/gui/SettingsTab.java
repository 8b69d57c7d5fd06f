package microcosm.gui;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.table.AbstractTableModel;
import microcosm.gui.live.Setup;
import microcosm.gui.views.Controls;

/**
 * Every key of the experiment, to be edited before a run. What is typed goes the way of {@code --set}, and so is never
 * parsed by locale, as it would be in MASON's model inspector.
 */
@SuppressWarnings("serial") // never serialised
final class SettingsTab extends JPanel {
    private static final Pattern SECTION_AND_NAME =
            Pattern.compile("(?:([^\"]*?)\\.)?(\"[^\"]*\"|[^.]+(?:\\.rate|\\.q10)?)");

    private final List<Line> lines = new ArrayList<>();
    private List<Map.Entry<String, String>> entries = List.of();
    private final Rows rows = new Rows();
    private final JTextField other = new JTextField();
    private final JTable table = Controls.table("settings", rows);
    private final Consumer<String> set;

    /** Each edit is handed on as {@code KEY=VALUE}. */
    SettingsTab(Consumer<String> set, Runnable forgetSteps) {
        super(new BorderLayout());
        this.set = set;
        table.putClientProperty("terminateEditOnFocusLost", true);
        table.setTableHeader(null);
        Controls.showHeadings(table);
        table.getColumnModel().getColumn(0).setPreferredWidth(250);
        table.getColumnModel().getColumn(1).setPreferredWidth(120);
        other.setName("set");
        other.putClientProperty("JTextField.placeholderText", "KEY=VALUE, then Enter");
        other.addActionListener(event -> set.accept(other.getText()));
        add(
                Controls.prose("Double-click a value to change it before a run. Write decimals with a point."),
                BorderLayout.NORTH);
        add(new JScrollPane(table));
        add(
                Controls.bar(other, Controls.button("Forget hands-on", "Remove all one-off steps", forgetSteps)),
                BorderLayout.SOUTH);
    }

    void show(Setup setup) {
        if (setup.keys().equals(entries)) {
            return;
        }
        if (table.isEditing()) {
            table.getCellEditor().cancelCellEditing();
        }
        entries = setup.keys();
        Map<String, List<Line>> sections = new LinkedHashMap<>();
        for (Map.Entry<String, String> entry : entries) {
            Matcher parts = SECTION_AND_NAME.matcher(entry.getKey());
            boolean inSection = parts.matches() && parts.group(1) != null;
            sections.computeIfAbsent(inSection ? parts.group(1) : "experiment", unused -> new ArrayList<>())
                    .add(new Line(entry.getKey(), inSection ? parts.group(2) : entry.getKey(), entry.getValue()));
        }
        lines.clear();
        sections.forEach((section, inside) -> {
            lines.add(new Line("", section.replaceFirst("^community\\.", ""), ""));
            lines.addAll(inside);
        });
        rows.fireTableDataChanged();
    }

    /** A key and its value, or with no key the heading of a section. */
    private record Line(String key, String name, String value) {}

    private final class Rows extends AbstractTableModel {
        @Override
        public int getRowCount() {
            return lines.size();
        }

        @Override
        public int getColumnCount() {
            return 2;
        }

        @Override
        public Object getValueAt(int row, int column) {
            return column == 0 ? lines.get(row).name() : lines.get(row).value();
        }

        @Override
        public boolean isCellEditable(int row, int column) {
            return column == 1 && !lines.get(row).key().isEmpty();
        }

        @Override
        public void setValueAt(Object typed, int row, int column) {
            if (!typed.equals(lines.get(row).value())) {
                set.accept(lines.get(row).key() + "=" + typed);
            }
        }
    }
}
