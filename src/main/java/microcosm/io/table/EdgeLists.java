package microcosm.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import microcosm.design.InputException;
import microcosm.design.Network;

/** Reads a network's links: two jar numbers a row, counted from 1, under a header or none. */
public final class EdgeLists {
    private EdgeLists() {}

    /** Returns the links in the file's order, with jars counted from 0. */
    public static List<Network.Link> read(Path file) {
        List<Network.Link> links = new ArrayList<>();
        int line = 0;
        for (String text : TextFiles.read(file).lines().toList()) {
            line++;
            String[] cells = text.replaceAll("[\"\\h,;]+", " ").strip().split(" ", -1);
            if (cells[0].isEmpty() || (links.isEmpty() && !cells[0].matches("[-+]?\\d.*"))) {
                continue;
            }
            if (cells.length != 2 || !cells[0].matches("[1-9]\\d{0,8}") || !cells[1].matches("[1-9]\\d{0,8}")) {
                throw new InputException(
                        file + ", line " + line + ": found " + text + "; a link is two jar numbers, counted from 1");
            }
            links.add(Network.Link.of(Integer.parseInt(cells[0]) - 1, Integer.parseInt(cells[1]) - 1));
        }
        if (links.isEmpty()) {
            throw new InputException(file + " lists no links; each row needs two jar numbers, such as 1,2");
        }
        return links;
    }
}
