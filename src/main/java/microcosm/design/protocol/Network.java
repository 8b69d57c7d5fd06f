package microcosm.design.protocol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import microcosm.design.InputException;
import microcosm.support.Spelling;

/**
 * Which jars, or patches, exchange medium. Links are undirected and kept sorted, so the order in which they were listed
 * changes no result.
 *
 * @param size the number of jars
 */
public record Network(int size, List<Link> links) {
    /** The names of the built-in shapes. */
    public static final List<String> SHAPES = List.of("chain", "ring", "star", "complete", "lattice");

    /** A link between two jars, which count from 0 here and from 1 in files. */
    public record Link(int low, int high) {
        /** Returns the link between two jars given in either order. */
        public static Link of(int a, int b) {
            return new Link(Math.min(a, b), Math.max(a, b));
        }
    }

    public Network {
        Set<String> seen = new HashSet<>();
        for (Link link : links) {
            String name = "the link " + (link.low + 1) + "-" + (link.high + 1);
            if (link.low < 0 || link.high >= size) {
                throw new InputException(name + " names a jar that does not exist; jars count from 1 to " + size);
            }
            if (link.low >= link.high) {
                throw new InputException(name + " joins a jar to itself");
            }
            if (!seen.add(name)) {
                throw new InputException(name + " is listed twice; a link works both ways, so list it once");
            }
        }
        links = links.stream()
                .sorted(Comparator.comparingInt(Link::low).thenComparingInt(Link::high))
                .toList();
    }

    /** Returns one of {@link #SHAPES}. A star's hub is the first jar; a lattice is as square as its size allows. */
    public static Network of(String shape, int size) {
        List<Link> links = new ArrayList<>();
        for (int jar = 1; jar < size; jar++) {
            switch (shape) {
                case "chain", "ring" -> links.add(new Link(jar - 1, jar));
                case "star" -> links.add(new Link(0, jar));
                case "complete" -> {
                    for (int other = 0; other < jar; other++) {
                        links.add(new Link(other, jar));
                    }
                }
                case "lattice" -> {
                    int rows = squarestRows(size);
                    return lattice(rows, size / rows);
                }
                default -> throw new InputException("unknown network " + shape + ". " + Spelling.hint(shape, SHAPES));
            }
        }
        if (shape.equals("ring") && size > 2) {
            links.add(new Link(0, size - 1));
        }
        return new Network(size, links);
    }

    /** Returns a grid without wrap-around, numbered row by row. */
    public static Network lattice(int rows, int columns) {
        List<Link> links = new ArrayList<>();
        for (int jar = 0; jar < rows * columns; jar++) {
            if (jar % columns > 0) {
                links.add(new Link(jar - 1, jar));
            }
            if (jar >= columns) {
                links.add(new Link(jar - columns, jar));
            }
        }
        return new Network(rows * columns, links);
    }

    private static int squarestRows(int size) {
        int rows = (int) Math.sqrt(size);
        while (size % rows != 0) {
            rows--;
        }
        return rows;
    }
}
