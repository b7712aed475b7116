package org.bezout.call;

/**
 * A line of the student's work.
 *
 * @param file the path inside the submission, with forward slashes
 * @param cell the notebook cell, counting all cells from 1; 0 in any other file
 * @param line the line from 1, within the cell in a notebook and within the file otherwise
 */
public record Place(String file, int cell, int line) {}
