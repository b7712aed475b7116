package org.bezout.task;

import java.util.List;
import org.bezout.text.Text;

/**
 * Worked steps: a table, and the lines that conclude it.
 *
 * @param rows each with one cell for each column
 */
public record Working(List<Text> columns, List<List<Text>> rows, List<Text> conclusion) {}
