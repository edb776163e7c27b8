package dev.portero.adapters.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import dev.portero.domain.value.Typed;

/** Reads an object from each line, so that a broken line costs no other. */
record JsonLinesReader(JsonRows rows) {
/** Whether one of the first lines is an account by itself, and the very first opens no larger document. */
static boolean recognizes(String head) {
return head.stripLeading().startsWith("{") && head.lines().filter(line -> !line.isBlank()).findFirst().filter(line -> !line.strip().equals("{") && !line.strip().endsWith("[")).isPresent()
&& head.lines().limit(10).flatMap(line -> Json.object(line).stream()).anyMatch(object -> Header.namesAddress(object.keySet()));
}

void read(Reader text) throws IOException {
RowLimit limit = new RowLimit(text);
BufferedReader lines = new BufferedReader(limit);
long number = 1;
for (String line = lines.readLine(); line != null; line = lines.readLine()) {
accept(number, Typed.trim(line));
limit.rowStartsAt(++number);
}
}

private void accept(long number, String line) {
if (!line.isEmpty()) { Json.object(line).ifPresentOrElse(object -> rows.accept(number, object), () -> rows.refuse(number)); }
}
}
