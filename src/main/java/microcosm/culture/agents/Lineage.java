package microcosm.culture.agents;

import java.util.Arrays;

/**
 * A summary of the individuals of one species in one jar. Shares and means are NaN if there are none.
 *
 * @param immigrantShare of cells whose natal jar is another one
 * @param ageShares of cells under 1 day old, then 1 to 2, 2 to 4, 4 to 8, and 8 or more
 * @param meanTrait the mean multiple of the heritable rate
 */
public record Lineage(
        int cells,
        double immigrantShare,
        double meanGeneration,
        int lastGeneration,
        double meanAgeDays,
        double[] ageShares,
        double meanMeals,
        double meanTrait) {
    /** By the sign and exponent of an age, a byte each that is 1 if it is under 1, 2, 4 and 8. Branches are slower. */
    private static final int[] YOUNGER = younger();

    /** As many cells as those bytes can count. */
    private static final int BLOCK = 255;

    static Lineage of(Population all, int jar, double day) {
        long immigrants = 0;
        long generations = 0;
        long meals = 0;
        int lastGeneration = 0;
        double traits = 0;
        all.blankVacancies(day);
        short[] plain = all.generations;
        for (int start = 0, slots = all.slots(); start < slots; start += BLOCK) {
            int end = Math.min(slots, start + BLOCK);
            int sum = 0;
            int signs = 0;
            for (int cell = start; cell < end; cell++) {
                sum += plain[cell];
                signs |= plain[cell] | (lastGeneration - plain[cell]);
            }
            generations += sum;
            // Only a block with a tally in full, or with a later generation, needs a closer look.
            for (int cell = start; signs < 0 && cell < end; cell++) {
                int generation = plain[cell];
                if (generation < 0) {
                    generation = all.generation(cell);
                    generations += generation - plain[cell];
                    immigrants += all.natalJar(cell) == jar ? 0 : 1;
                    meals += all.meals(cell);
                }
                lastGeneration = Math.max(lastGeneration, generation);
            }
        }
        for (int cell = 0; all.width > Population.PLAIN_WIDTH && cell < all.slots(); cell++) {
            traits += all.isVacant(cell) ? 0 : Biographer.factor(all, cell);
        }
        double size = all.size;
        double[] ageShares = new double[5];
        double meanAge = ages(all, day, ageShares);
        return new Lineage(
                all.size,
                immigrants / size,
                generations / size,
                lastGeneration,
                meanAge,
                ageShares,
                meals / size,
                (all.width > Population.PLAIN_WIDTH ? traits : size) / size);
    }

    /** Returns the mean age, and writes the shares. */
    private static double ages(Population all, double day, double[] shares) {
        long[] rows = all.rows;
        long[] under = new long[shares.length + 1];
        Arrays.fill(under, 1, shares.length, all.size - all.slots());
        int width = all.width;
        double sum = 0;
        for (int start = 0, slots = all.slots(); start < slots; start += BLOCK) {
            int counters = 0;
            for (int cell = start, end = Math.min(slots, start + BLOCK); cell < end; cell++) {
                double age = day - Double.longBitsToDouble(rows[(width == 1 ? cell : cell * width) + Population.BORN]);
                sum += age;
                counters += YOUNGER[(int) (Double.doubleToRawLongBits(age) >>> 52) & (YOUNGER.length - 1)];
            }
            for (int i = 1; i < shares.length; i++, counters >>>= Byte.SIZE) {
                under[i] += counters & 0xFF;
            }
        }
        under[shares.length] = all.size;
        Arrays.setAll(shares, i -> (under[i + 1] - under[i]) / (double) all.size);
        return sum / all.size;
    }

    private static int[] younger() {
        int[] table = new int[1 << 12];
        for (int top = 0; top < table.length; top++) {
            double age = Double.longBitsToDouble((long) top << 52);
            for (int power = 0; power < 4; power++) {
                table[top] |= age < 1 << power ? 1 << (Byte.SIZE * power) : 0;
            }
        }
        return table;
    }
}
