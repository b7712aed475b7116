package org.bezout.intake;

import java.util.List;
import org.bezout.text.Text;

/**
 * What a submission holds.
 *
 * @param files in order of path
 * @param skipped paths of documents, pictures and other files that cannot be source
 * @param refusals why something that may hold code, such as a broken archive, was not read
 */
public record Work(List<SourceFile> files, List<String> skipped, List<Text> refusals) {}
