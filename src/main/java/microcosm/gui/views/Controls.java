package microcosm.gui.views;

import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableModel;

/** Swing controls that show users' text as it is: left alone, Swing renders whatever starts with an html tag. */
public final class Controls {
    private static final Color HEADING = new Color(0xE9EEF3);

    private Controls() {}

    public static JButton button(String text, String tip, Runnable action) {
        JButton button = new JButton(text);
        button.setName(text);
        button.setToolTipText(tip);
        button.addActionListener(event -> action.run());
        return button;
    }

    public static JComboBox<String> choice(String name) {
        JComboBox<String> box = new JComboBox<>();
        box.setName(name);
        box.setRenderer(plain(new DefaultListCellRenderer()));
        box.setMaximumSize(new Dimension(170, 28));
        return box;
    }

    /** Sets the items, unless they are these already; the selection stays if it can. */
    public static void offer(JComboBox<String> box, List<String> items) {
        if (!IntStream.range(0, box.getItemCount())
                .mapToObj(box::getItemAt)
                .toList()
                .equals(items)) {
            Object selected = box.getSelectedItem();
            box.removeAllItems();
            items.forEach(box::addItem);
            box.setSelectedItem(items.contains(String.valueOf(selected)) ? selected : box.getItemAt(0));
        }
    }

    @SuppressWarnings("serial") // never serialised
    public static JTable table(String name, TableModel model) {
        JTable table = new JTable(model) {
            @Override
            public Point getToolTipLocation(MouseEvent event) {
                return new Point(event.getX() + 12, event.getY() + 20);
            }
        };
        table.setName(name);
        table.setDefaultRenderer(Object.class, plain(new DefaultTableCellRenderer()));
        table.getTableHeader().setReorderingAllowed(false);
        return table;
    }

    /** Shows the rows of a two-column table that have no value as headings, and each row in full as a tip. */
    @SuppressWarnings("serial") // never serialised
    public static void showHeadings(JTable table) {
        table.setDefaultRenderer(Object.class, plain(new DefaultTableCellRenderer() {
            @Override
            public Component getTableCellRendererComponent(
                    JTable owner, Object value, boolean selected, boolean focused, int row, int column) {
                boolean heading = "".equals(owner.getValueAt(row, 1));
                setBackground(heading ? HEADING : Color.WHITE);
                super.getTableCellRendererComponent(owner, value, false, focused, row, column);
                setFont(getFont().deriveFont(heading ? Font.BOLD : Font.PLAIN, 12f));
                setToolTipText(" " + owner.getValueAt(row, 0) + "  " + owner.getValueAt(row, 1));
                return this;
            }
        }));
    }

    /** Returns wrapped text that looks like a label. */
    public static JTextArea prose(String text) {
        JTextArea area = new JTextArea(text);
        area.setEditable(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setOpaque(false);
        area.setCaretColor(new Color(0, true));
        area.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
        return area;
    }

    /** Returns a row of controls. */
    public static Box bar(Component... parts) {
        Box bar = Box.createHorizontalBox();
        bar.setBorder(BorderFactory.createEmptyBorder(3, 8, 3, 3));
        for (Component part : parts) {
            bar.add(part);
            bar.add(Box.createHorizontalStrut(5));
        }
        return bar;
    }

    public static <T extends JComponent> T plain(T component) {
        component.putClientProperty("html.disable", true);
        return component;
    }
}
